/**
 * The shortest paths from some sources after every set of failures that could lengthen one. A failure
 * that misses a site's path leaves it as it is, so only parts of the paths are tried, and only the
 * sites behind the failed part are measured again.
 */
import type { Target } from "../network/demands";
import { linkOf, type IndexedGraph } from "./indexed-graph";
import { Outage } from "./outage";

const NONE = -1;

export class FailedPaths {
  /** As things stand during a visit. Infinity where there is no way. */
  readonly distance: Float64Array;
  readonly outage: Outage;
  /** Arcs looked at so far. */
  work = 0;
  private readonly lastArc: Int32Array;
  private readonly isWaiting: Uint8Array;
  private sources: readonly number[] = [];

  constructor(
    private readonly graph: IndexedGraph,
    private readonly weights: Float64Array,
    private readonly workLimit = Infinity,
  ) {
    this.distance = new Float64Array(graph.siteCount);
    this.lastArc = new Int32Array(graph.siteCount);
    this.isWaiting = new Uint8Array(graph.siteCount);
    this.outage = new Outage(graph);
  }

  get isExhausted(): boolean {
    return this.work > this.workLimit;
  }

  /** Visits each target with nothing down, and again whenever failures that it must survive move its path. */
  visitAll(
    sources: readonly number[],
    targets: readonly Target[],
    visit: (target: Target) => void,
  ): void {
    this.sources = sources;
    this.distance.fill(Infinity);
    this.lastArc.fill(NONE);
    for (const source of sources) this.distance[source] = 0;
    this.spreadFrom([...sources]);
    this.visitFrom(targets, visit);
  }

  /** From its source to the site. */
  arcsTo(site: number): number[] {
    const arcs: number[] = [];
    for (let arc = this.lastArc[site]; arc !== NONE; arc = this.lastArc[this.graph.head[arc ^ 1]])
      arcs.push(arc);
    return arcs.reverse();
  }

  private visitFrom(targets: readonly Target[], visit: (target: Target) => void): void {
    const { outage, distance, lastArc } = this;
    targets.forEach(visit);
    const open = new Map(
      targets
        .filter(({ failures }) => failures > outage.failed.length)
        .map((target) => [target.site, target]),
    );
    for (const [part, heads] of this.partsOnPaths(open.keys())) {
      if (this.isExhausted) return;
      const behind = this.sitesBehind(heads);
      const before = behind.map((site) => [distance[site], lastArc[site]]);
      outage.fail(part);
      if (this.sources.some((source) => !outage.isDown(source))) {
        this.measureAgain(behind);
        this.visitFrom(
          behind.flatMap((site) => (site === part ? [] : (open.get(site) ?? []))),
          visit,
        );
        behind.forEach((site, at) => ([distance[site], lastArc[site]] = before[at]));
      }
      outage.restore();
    }
  }

  /** Each part that can fail on the paths to these sites, with the first sites that lose their paths by it. */
  private partsOnPaths(ends: Iterable<number>): Map<number, number[]> {
    const { graph, lastArc } = this;
    const parts = new Map<number, number[]>();
    const seen = new Set<number>();
    for (let site of ends) {
      while (!seen.has(site) && this.distance[site] < Infinity) {
        seen.add(site);
        if (graph.sitesFail) parts.set(site, [site]);
        if (lastArc[site] === NONE) break;
        const link = linkOf(graph, lastArc[site]);
        parts.set(link, [site]);
        for (const group of graph.groupsOfLink.get(link) ?? [])
          parts.set(group, [...(parts.get(group) ?? []), site]);
        site = graph.head[lastArc[site] ^ 1];
      }
    }
    // A group also takes its links on the ways to other sites, which a new path must not lean on.
    for (const [part, heads] of parts) {
      for (const link of part < graph.firstGroup
        ? []
        : graph.groups[part - graph.firstGroup].links) {
        const arc = 2 * (link - graph.siteCount);
        for (const way of [arc, arc + 1])
          if (lastArc[graph.head[way]] === way) heads.push(graph.head[way]);
      }
    }
    return parts;
  }

  private sitesBehind(heads: readonly number[]): number[] {
    const { first, out, head } = this.graph;
    const behind = [...new Set(heads)];
    const roots = heads.length > 1 ? new Set(heads) : null;
    for (const site of behind) {
      for (let slot = first[site]; slot < first[site + 1]; slot++) {
        const next = head[out[slot]];
        if (this.lastArc[next] === out[slot] && !roots?.has(next)) behind.push(next);
      }
    }
    return behind;
  }

  private measureAgain(sites: readonly number[]): void {
    const { distance, lastArc, outage, weights } = this;
    const { first, out, head } = this.graph;
    for (const site of sites) {
      distance[site] = Infinity;
      lastArc[site] = NONE;
    }
    const entered: { site: number; arc: number; length: number }[] = [];
    for (const site of sites) {
      let [arc, length] = [NONE, Infinity];
      for (let slot = first[site]; slot < first[site + 1]; slot++) {
        const back = out[slot] ^ 1;
        const through = distance[head[out[slot]]] + weights[back];
        if (through < length && outage.isOpen(back)) [arc, length] = [back, through];
      }
      if (arc !== NONE) entered.push({ site, arc, length });
      this.work += first[site + 1] - first[site];
    }
    for (const { site, arc, length } of entered) {
      distance[site] = length;
      lastArc[site] = arc;
    }
    this.spreadFrom(entered.map(({ site }) => site));
  }

  /** Bellman, Ford and Moore's method. */
  private spreadFrom(queue: number[]): void {
    const { distance, lastArc, isWaiting, outage, weights } = this;
    const { first, out, head } = this.graph;
    for (const site of queue) isWaiting[site] = 1;
    for (const site of queue) {
      isWaiting[site] = 0;
      for (let slot = first[site]; slot < first[site + 1]; slot++) {
        const arc = out[slot];
        const next = head[arc];
        if (distance[site] + weights[arc] >= distance[next] || !outage.isOpen(arc)) continue;
        distance[next] = distance[site] + weights[arc];
        lastArc[next] = arc;
        if (!isWaiting[next]) queue.push(next);
        isWaiting[next] = 1;
      }
      this.work += first[site + 1] - first[site];
    }
  }
}
