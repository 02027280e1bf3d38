import type { ShortestPaths } from "./shortest-paths";

export interface LongPath {
  readonly arcs: readonly number[];
  readonly weight: number;
}

/** Sums of the same lengths in another order may differ by this share. */
const ROUNDING = 1e-12;

/**
 * The longest of the shortest paths between two of `sites` that are connected, if it weighs more than
 * `toBeat`. No site is further from anywhere than its way through a site that has been searched, so
 * most need no search of their own (Takes and Kosters, "Determining the diameter of small world
 * networks", 2011). The next to be searched is by turns a likely extreme and a likely centre.
 * With `hubs`, it is the longest from the nearest of them.
 * If the search is exhausted first, this is the longest that it has seen.
 */
export function longestShortestPath(
  search: ShortestPaths,
  weights: Float64Array,
  sites: readonly number[],
  toBeat: number,
  hubs?: readonly number[],
): LongPath | null {
  const { distance } = search;
  if (hubs) {
    search.searchFrom(hubs, weights);
    const [furthest] = sites
      .filter((site) => distance[site] < Infinity && distance[site] > toBeat)
      .sort((a, b) => distance[b] - distance[a]);
    return furthest === undefined
      ? null
      : { arcs: search.arcsTo(furthest), weight: distance[furthest] };
  }
  const atMost = new Float64Array(distance.length).fill(Infinity);
  const atLeast = new Float64Array(distance.length);
  let best: LongPath | null = null;
  let open = sites;
  for (let turn = 0; open.length > 0 && !search.isExhausted; turn++) {
    const start = open.reduce((pick, site) =>
      (turn % 2 === 0 ? atMost[site] > atMost[pick] : atLeast[site] < atLeast[pick]) ? site : pick,
    );
    search.searchFrom(start, weights);
    let furthest = start;
    for (const site of sites) {
      if (site === start || distance[site] === Infinity) continue;
      if (furthest === start || distance[site] > distance[furthest]) furthest = site;
    }
    const radius = distance[furthest];
    if (furthest !== start && radius > (best?.weight ?? toBeat)) {
      best = { arcs: search.arcsTo(furthest), weight: radius };
    }

    const enough = (best?.weight ?? toBeat) * (1 + ROUNDING);
    open = open.filter((site) => {
      if (distance[site] === Infinity) return true;
      atMost[site] = Math.min(atMost[site], distance[site] + radius);
      atLeast[site] = Math.max(atLeast[site], distance[site], radius - distance[site]);
      return site !== start && atMost[site] > enough;
    });
  }
  return best;
}
