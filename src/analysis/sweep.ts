/**
 * The smallest cut of a dense network, where a site has hundreds of paths and to count them afresh
 * for each site would take minutes. Risk groups play no part.
 *
 * As in separation.ts, each site is tested against those before it. But here each follows its
 * neighbours, and the paths found so far are left in place: they run from end to end, so they change
 * the size of no cut, and the next site takes most of them over in a step or two.
 */
import { arcsFrom } from "./arcs";
import type { IndexedGraph } from "./indexed-graph";
import { FIRM_END, FRAIL_END, NO_END, NONE, PathSearch } from "./path-search";
import type { Separation } from "./separation";

export class Sweep extends PathSearch {
  /** For each site reached: how many steps it is from the source, and the next slot to try. */
  private readonly depth = new Int32Array(this.graph.siteCount);
  private readonly cursor = new Int32Array(this.graph.siteCount);

  /**
   * The fewest sites and links that part two of `sites`, or the fewest found when the work runs out.
   * `known` is no larger than the links of any one of them.
   */
  smallest(sites: readonly number[], known: Separation): Separation {
    const { graph, outage } = this;
    const wanted = new Set(sites);
    const all = neighboursInTurn(graph, known.between[1]);
    const order = all.filter((site) => wanted.has(site));
    const beside = new Set(neighboursOf(graph, order[0]));
    const aroundFirst = all.filter((site) => beside.has(site));
    const isPlain = graph.sitesFail && isPlainGraph(graph, wanted);

    let best = this.partFrom(order[0], order, known.parts.length, isPlain) ?? known;
    // The first site may itself be in the cut, and the second too, and so on. It then has neighbours
    // on both sides, so the other sites need testing only if one of those can be parted.
    for (let failed = 1; graph.sitesFail && failed < order.length; failed++) {
      const size = best.parts.length;
      if (failed >= size || this.isExhausted) break;
      outage.fail(order[failed - 1]);
      if (!this.partFrom(order[failed], aroundFirst, size, isPlain)) continue;
      best = this.partFrom(order[failed], order, size, isPlain) ?? best;
    }
    outage.restore(outage.failed.length);
    return best;
  }

  /**
   * The fewest failures, if fewer than `size` with those in force, that part one of the sources from
   * the survivor. In a plain graph a smallest cut can do without links, so neighbours need no test.
   */
  private partFrom(
    survivor: number,
    sources: readonly number[],
    size: number,
    isPlain: boolean,
  ): Separation | null {
    const { graph, outage, ends } = this;
    this.clear();
    ends.fill(NO_END);
    if (isPlain) for (const site of neighboursOf(graph, survivor)) ends[site] = FRAIL_END;
    ends[survivor] = FIRM_END;
    let best: Separation | null = null;
    let most = size - outage.failed.length;
    for (const source of sources) {
      if (this.isExhausted) break;
      if (ends[source] !== NO_END || outage.isDown(source)) continue;
      const count = this.addPaths(source, most);
      if (count < most) {
        best = { parts: [...outage.failed, ...this.bottleneck()], between: [survivor, source] };
        most = count;
      }
      ends[source] = FRAIL_END;
    }
    return best;
  }

  /** Up to `most` more paths, by Dinic's method: all the shortest, then all the next shortest. */
  private addPaths(source: number, most: number): number {
    let count = 0;
    while (count < most && this.layOut(source)) {
      while (count < most && this.addShortestPath(source)) count++;
    }
    return count;
  }

  /** Gives sites their depths, up to the nearest end. False if there is none. */
  private layOut(source: number): boolean {
    const { depth, cursor, queue } = this;
    this.forgetFrom(0);
    this.reach(source, NONE, NONE);
    let isFound = false;
    for (let next = 0; next < this.queued; next++) {
      const site = queue[next];
      depth[site] = site === source ? 0 : depth[this.cameFrom[site]] + 1;
      cursor[site] = this.graph.first[site];
      isFound ||= this.explore(site) !== NONE;
    }
    return isFound;
  }

  /** Goes deeper at every step. A step that led nowhere is not tried again. */
  private addShortestPath(source: number): boolean {
    const { depth, cursor, ends, cameFrom, cameBy } = this;
    const { first, out } = this.graph;
    let site = source;
    while (ends[site] === NO_END) {
      const [slot, last] = [cursor[site], first[site + 1]];
      if (slot > last) {
        if (site === source) return false;
        site = cameFrom[site];
        cursor[site]++;
        continue;
      }
      this.work++;
      const arc = slot < last ? out[slot] : NONE;
      const next = arc === NONE ? this.siteBefore(site) : this.siteAcross(arc);
      const leadsOn =
        next !== NONE &&
        (ends[next] !== NO_END || (this.isOnSide(next) && depth[next] === depth[site] + 1)) &&
        (arc === NONE || this.isFree(arc));
      if (leadsOn) {
        cameFrom[next] = site;
        cameBy[next] = arc;
        site = next;
      } else cursor[site]++;
    }
    this.augment(source, site);
    return true;
  }
}

/** Every site, each next being the one with the most links to those before, and the latest of them. */
function neighboursInTurn(graph: IndexedGraph, start: number): number[] {
  const links = new Int32Array(graph.siteCount);
  const waiting = [[...links.keys(), start]];
  const order = new Set<number>();
  while (order.size < graph.siteCount) {
    const site = waiting[waiting.length - 1].pop();
    if (site === undefined) waiting.pop();
    if (site === undefined || order.has(site)) continue;
    order.add(site);
    for (const next of neighboursOf(graph, site)) {
      if (order.has(next)) continue;
      while (waiting.length <= links[next] + 1) waiting.push([]);
      waiting[++links[next]].push(next);
    }
  }
  return [...order];
}

/** These sites have no parallel links, and none to any other site. */
const isPlainGraph = (graph: IndexedGraph, sites: ReadonlySet<number>): boolean =>
  [...sites].every((site) => {
    const neighbours = neighboursOf(graph, site);
    const isSimple = new Set(neighbours).size === neighbours.length;
    return isSimple && neighbours.every((other) => sites.has(other));
  });

const neighboursOf = (graph: IndexedGraph, site: number): Int32Array =>
  arcsFrom(graph, site).map((arc) => graph.head[arc]);
