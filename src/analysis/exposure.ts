/**
 * The sites that keep their protection, found by taking away those that some failure cuts off. That is
 * quick where a whole run of sites is lost at once, and it needs no hubs: without any, a site is cut
 * off when it is left outside the piece with the most sites.
 */
import { groupBy } from "../network/collections";
import { acceptedCutOff } from "./cut";
import { failuresOf, type IndexedGraph, partCount } from "./indexed-graph";
import { Outage } from "./outage";
import { PathSearch } from "./path-search";
import { piecesOf } from "./pieces";
import { findSeparation } from "./separation";
import { failuresToSurvive } from "./verdict";
import { weakParts } from "./weak-parts";

/** `order` has the neediest first. Path limits are not looked at. `work` is in arcs looked at. */
export function unexposed(
  graph: IndexedGraph,
  order: readonly number[],
): { sites: number[]; work: number } {
  const search = new PathSearch(graph);
  const outside = (sites: readonly number[], lost: ReadonlySet<number>): number[] =>
    sites.filter((site) => !lost.has(site));
  const lostTo = (parts: readonly number[], among: readonly number[]): Set<number> => {
    search.work += 2 * partCount(graph);
    return cutOffBy(graph, parts, among);
  };
  const joined = outside(order, lostTo([], order));
  let left = joined;
  if (graph.topology.unavoidable) {
    // No site needs more than two paths here, so one failure at a time is all that there is to try.
    const needy = joined.filter((site) => graph.paths[site] > 1);
    const parts = needy.length > 0 ? weakParts(graph) : [];
    left = outside(joined, new Set(parts.flatMap((part) => [...lostTo([part], needy)])));
  } else {
    for (let cut; (cut = findSeparation(search, left, failuresToSurvive(graph)));)
      left = outside(left, lostTo(cut.parts, joined));
  }
  return { sites: isWithoutPeer(graph, order, left) ? left.slice(1) : left, work: search.work };
}

/** Those of `among` that should have survived these failures, and did not. */
function cutOffBy(
  graph: IndexedGraph,
  parts: readonly number[],
  among: readonly number[],
): Set<number> {
  const { topology, paths, hubs } = graph;
  const pieces = piecesOf(graph, new Outage(graph, parts));
  const pieceOf = new Int32Array(graph.siteCount).fill(-1);
  pieces.forEach((piece, index) => piece.forEach((site) => (pieceOf[site] = index)));
  const accepted = acceptedCutOff(topology, failuresOf(graph, parts));
  const sets = new Map(accepted.flatMap((ids, set) => ids.map((id) => [id, set])));
  const setOf = (site: number): number | undefined => sets.get(topology.sites[site].id);
  const entitled = among.filter((site) => paths[site] > parts.length && pieceOf[site] >= 0);
  if (hubs.length > 0) {
    const lost = entitled.filter((site) => pieceOf[site] > 0 && setOf(site) === undefined);
    return new Set(pieces[0].length > 0 ? lost : []);
  }
  const first = (sites: number[]): number => sites.reduce((a, b) => Math.min(a, b));
  return new Set(
    [...groupBy(entitled, setOf).values()].flatMap((set) =>
      [...groupBy(set, (site) => pieceOf[site]).values()]
        .sort((a, b) => b.length - a.length || first(a) - first(b))
        .slice(1)
        .flat(),
    ),
  );
}

/** The middle of a broken ring is never on the smaller side, and yet has its paths to no other site. */
function isWithoutPeer(
  { hubs, paths }: IndexedGraph,
  order: readonly number[],
  [neediest, next]: readonly number[],
): boolean {
  if (hubs.length > 0 || neediest === undefined) return false;
  const needWith = (other?: number): number =>
    other === undefined ? 0 : Math.min(paths[neediest], paths[other]);
  return needWith(next) < needWith(order.find((site) => site !== neediest));
}
