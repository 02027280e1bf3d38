import { cutList, type CriticalCuts } from "./cut-list";
import { findCuts, type FoundCuts } from "./cut-search";
import { graphOf, type IndexedGraph } from "./indexed-graph";
import { Outage } from "./outage";
import { piecesOf } from "./pieces";
import { canBeParted, sitesInOrder, weakestPoint } from "./separation";
import { shuffled } from "./shuffle";
import { type Topology, affordable } from "./topology";

/** In arcs looked at. It is enough for every cut of a ring of about 200 sites. */
const CUT_WORK = 30_000_000;
const SINGLE_POINT_WORK = 10_000_000;

/**
 * The smallest sets of failures that split a topology. Where sites need different numbers of paths
 * each tier has its own, so that a weak access site does not hide a weakness of the core.
 */
export function criticalCuts(
  topology: Topology,
  work = affordable(topology, CUT_WORK),
): CriticalCuts {
  const graph = graphOf(topology);
  return cutList(graph, cutsByTier(graph, work, false));
}

/** The smallest cuts that would break the requirement of a design if its sites could fail too. */
export function splittingSites(
  topology: Topology,
  work = affordable(topology, CUT_WORK),
): CriticalCuts {
  const requirement = { ...topology.requirement, connectivity: "node" } as const;
  const graph = graphOf({ ...topology, requirement });
  return cutList(graph, cutsByTier(graph, work, true));
}

/** Each site, link or risk group whose failure alone parts two sites. */
export function singlePoints(topology: Topology): CriticalCuts {
  const graph = graphOf(topology);
  const pieces = piecesOf(graph, new Outage(graph));
  const scopes = (graph.hubs.length > 0 ? pieces.slice(0, 1) : pieces).map((piece) => ({
    siteCount: piece.length,
    order: shuffled(piece.filter((site) => graph.paths[site] > 0)),
  }));
  return cutList(graph, [findCuts(graph, scopes, 1, SINGLE_POINT_WORK)]);
}

/** A tier is the sites that need some number of paths or more. The neediest comes first. */
function cutsByTier(graph: IndexedGraph, work: number, onlyBreaches: boolean): FoundCuts[] {
  const tiers = [...new Set(graph.paths)].filter((paths) => paths > 0).sort((a, b) => b - a);
  const share = work / tiers.length;
  const seen = new Set<string>();
  return tiers.flatMap((paths) => {
    const order = sitesInOrder(graph, paths);
    if (!canBeParted(graph, order)) return [];
    const { cuts, complete } = smallestCuts(graph, order, share, onlyBreaches ? paths : Infinity);
    const fresh = cuts.filter(({ parts }) => !seen.has(parts.join()));
    if (tiers.length > 1) for (const { parts } of fresh) seen.add(parts.join());
    return [{ cuts: fresh, complete }];
  });
}

function smallestCuts(
  graph: IndexedGraph,
  order: number[],
  work: number,
  below: number,
): FoundCuts {
  const { isSmallest, ...weakest } = weakestPoint(graph, order, 2 * work);
  const parts = weakest.parts.toSorted((a, b) => a - b);
  if (parts.length >= below) return { cuts: [], complete: isSmallest };

  const known = { parts, groupKey: "", reach: 0 };
  if (parts.length === 0 || !isSmallest) return { cuts: [known], complete: isSmallest };
  const [piece] = piecesOf(graph, new Outage(graph)).filter((sites) => sites.includes(order[0]));
  const found = findCuts(graph, [{ siteCount: piece.length, order }], parts.length, work);
  return found.cuts.length > 0 ? found : { cuts: [known], complete: false };
}
