/**
 * Disjoint paths from one site to a set of ends, by augmenting paths. It shares nothing with the
 * engine's flows, so that the check of a design is a second opinion. A search stops at the first
 * end that it meets and tidies up only what it touched: it costs what it sees, not what there is.
 */
import { arcsFrom } from "./arcs";
import { linkOf, type IndexedGraph } from "./indexed-graph";
import { Outage } from "./outage";

export const NO_END = 0;
/** An end that may itself fail, so that it takes one path only where sites fail. */
export const FRAIL_END = 1;
export const FIRM_END = 2;

export const NONE = -1;

export class PathSearch {
  readonly outage: Outage;
  /** For each site, whether paths end there. */
  readonly ends: Uint8Array;
  /** Arcs looked at so far: a measure of effort that is the same on every machine. */
  work = 0;

  /** The arcs that the paths use, and those that they ever used. */
  private readonly used: Uint8Array;
  private readonly touched: number[] = [];
  /** Where sites fail: the arc by which the one path through a site comes in. */
  private readonly entry: Int32Array;
  /** The sites reached, and for each the site and the arc that led there. */
  protected readonly queue: Int32Array;
  protected queued = 0;
  private readonly reached: Uint8Array;
  protected readonly cameFrom: Int32Array;
  protected readonly cameBy: Int32Array;

  constructor(
    readonly graph: IndexedGraph,
    public workLimit = Infinity,
  ) {
    const { siteCount, head } = graph;
    this.outage = new Outage(graph);
    this.ends = new Uint8Array(siteCount);
    this.used = new Uint8Array(head.length);
    this.entry = new Int32Array(siteCount).fill(NONE);
    this.queue = new Int32Array(siteCount);
    this.reached = new Uint8Array(siteCount);
    this.cameFrom = new Int32Array(siteCount);
    this.cameBy = new Int32Array(siteCount);
  }

  get isExhausted(): boolean {
    return this.work > this.workLimit;
  }

  /**
   * How many disjoint paths there are, up to `most`. Each arc of the source is tried once. What a
   * fruitless try has reached can never lead to an end, so it stays marked and is not seen again.
   */
  countPaths(source: number, most: number): number {
    this.clear();
    this.reach(source, NONE, NONE);
    const { first, out } = this.graph;
    // In a dense network most paths are single links, and it is waste to search beside them.
    let count =
      first[source + 1] - first[source] > 4 * most ? this.takeSingleLinks(source, most) : 0;
    for (let slot = first[source]; slot < first[source + 1] && count < most; slot++) {
      const settled = this.queued;
      this.work++;
      let end = this.cross(source, out[slot]);
      for (let next = settled; end === NONE && next < this.queued; next++) {
        end = this.explore(this.queue[next]);
      }
      if (end === NONE) continue;
      this.augment(source, end);
      this.forgetFrom(settled);
      count++;
    }
    return count;
  }

  private takeSingleLinks(source: number, most: number): number {
    let count = 0;
    for (const arc of arcsFrom(this.graph, source)) {
      this.work++;
      if (this.ends[this.siteAcross(arc)] === NO_END || this.cross(source, arc) === NONE) continue;
      this.augment(source, this.graph.head[arc]);
      this.forgetFrom(1);
      if (++count === most) break;
    }
    return count;
  }

  /** After a count that fell short: the sites on the source's side of a smallest cut. */
  get side(): Int32Array {
    return this.queue.subarray(0, this.queued);
  }

  isOnSide(site: number): boolean {
    return this.reached[site] === 1;
  }

  /** After a count that fell short: the sites and links of that cut, one for each path. */
  bottleneck(): number[] {
    const { graph } = this;
    const parts = new Map<number, number>();
    for (const site of this.side) {
      for (const arc of arcsFrom(graph, site)) {
        const beyond = graph.head[arc];
        if (this.isOnSide(beyond) || !this.outage.isOpen(arc)) continue;
        const link = linkOf(graph, arc);
        if (!this.canFail(beyond)) parts.set(link, link);
        else parts.set(beyond, parts.has(beyond) ? beyond : link);
      }
    }
    return [...parts.values()];
  }

  /** Uses up the paths just counted. Each comes as the parts whose failure would break it. */
  takePaths(source: number): number[][] {
    const { graph } = this;
    const paths: number[][] = [];
    for (let start = this.takeArc(source); start !== NONE; start = this.takeArc(source)) {
      const parts: number[] = [];
      for (let arc = start; arc !== NONE;) {
        const [link, site] = [linkOf(graph, arc), graph.head[arc]];
        parts.push(link, ...(graph.groupsOfLink.get(link) ?? []));
        if (this.canFail(site)) parts.push(site);
        arc = this.ends[site] === NO_END ? this.takeArc(site) : NONE;
      }
      paths.push(parts);
    }
    return paths;
  }

  private takeArc(site: number): number {
    const { first, out } = this.graph;
    for (let slot = first[site]; slot < first[site + 1]; slot++) {
      this.work++;
      if (!this.used[out[slot]]) continue;
      this.used[out[slot]] = 0;
      return out[slot];
    }
    return NONE;
  }

  private canFail(site: number): boolean {
    return this.graph.sitesFail && this.ends[site] !== FIRM_END;
  }

  /** Takes every step onward from a site, until one comes to an end. */
  protected explore(site: number): number {
    const { first, out } = this.graph;
    for (let slot = first[site]; slot < first[site + 1]; slot++) {
      this.work++;
      const end = this.cross(site, out[slot]);
      if (end !== NONE) return end;
    }
    const before = this.siteBefore(site);
    if (before === NONE || this.reached[before]) return NONE;
    this.reach(before, site, NONE);
    return this.ends[before] === NO_END ? NONE : before;
  }

  /** The path through a site may give it up, and go on some other way from the site before. */
  protected siteBefore(site: number): number {
    return this.entry[site] === NONE ? NONE : this.graph.head[this.entry[site] ^ 1];
  }

  /** Coming to a site that a path holds, we take over the rest of that path, and its start goes on. */
  protected siteAcross(arc: number): number {
    const { head } = this.graph;
    const held = this.entry[head[arc]];
    return held === NONE ? head[arc] : head[held ^ 1];
  }

  protected isFree(arc: number): boolean {
    return this.used[arc] === 0 && this.outage.isOpen(arc);
  }

  private cross(from: number, arc: number): number {
    const site = this.siteAcross(arc);
    if (this.reached[site] || !this.isFree(arc)) return NONE;
    this.reach(site, from, arc);
    return this.ends[site] === NO_END ? NONE : site;
  }

  protected reach(site: number, from: number, arc: number): void {
    if (this.reached[site]) return;
    this.reached[site] = 1;
    this.cameFrom[site] = from;
    this.cameBy[site] = arc;
    this.queue[this.queued++] = site;
  }

  protected augment(source: number, end: number): void {
    const { head, sitesFail } = this.graph;
    for (let site = end; site !== source; site = this.cameFrom[site]) {
      const arc = this.cameBy[site];
      const entered = arc === NONE ? this.cameFrom[site] : head[arc];
      if (entered !== site) this.used[this.entry[entered]] = 0;
      if (this.canFail(entered)) this.entry[entered] = arc;
      if (arc === NONE) continue;
      if (!sitesFail && this.used[arc ^ 1]) this.used[arc ^ 1] = 0;
      else this.used[arc] = 1;
      this.touched.push(arc);
    }
  }

  protected forgetFrom(position: number): void {
    while (this.queued > position) this.reached[this.queue[--this.queued]] = 0;
  }

  protected clear(): void {
    this.forgetFrom(0);
    for (const arc of this.touched) {
      this.used[arc] = 0;
      this.entry[this.graph.head[arc]] = NONE;
    }
    this.touched.length = 0;
  }
}
