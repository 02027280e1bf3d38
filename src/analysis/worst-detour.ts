import type { Failures } from "../network/result";
import { failuresOf, linkOf, partCount, graphOf, type IndexedGraph } from "./indexed-graph";
import { longestShortestPath, type LongPath } from "./longest-path";
import { Outage } from "./outage";
import { hopWeights, lengthWeights, pathAlong, type Path } from "./path";
import { sitesInOrder } from "./separation";
import { ShortestPaths } from "./shortest-paths";
import { shuffled } from "./shuffle";
import { type Topology, affordable } from "./topology";

/** One failure, and the longest shortest path between the sites that it leaves connected. */
export interface Detour extends Failures {
  readonly path: Path;
}

export interface WorstDetour {
  /** Null where a link has no length, or where no single failure leaves two sites connected. */
  readonly byLength: Detour | null;
  readonly byHops: Detour | null;
  /** False where there were too many failures to try them all: the worst may be worse still. */
  readonly complete: boolean;
}

/** In arcs looked at, for each of the two measures. */
const DETOUR_WORK = 60_000_000;

/** How long the worst path gets after the worst single failure. */
export function worstDetour(
  topology: Topology,
  work = affordable(topology, DETOUR_WORK),
): WorstDetour {
  const graph = graphOf(topology);
  const lengths = lengthWeights(graph);
  const byLength = lengths && worstBy(graph, lengths, work);
  const byHops = worstBy(graph, hopWeights(graph), work);
  return {
    byLength: byLength?.detour ?? null,
    byHops: byHops.detour,
    complete: byHops.complete && (byLength?.complete ?? true),
  };
}

function worstBy(
  graph: IndexedGraph,
  weights: Float64Array,
  work: number,
): { detour: Detour | null; complete: boolean } {
  const search = new ShortestPaths(graph, work);
  const outage = new Outage(graph);
  const sites = sitesInOrder(graph);
  const remaining = new Float64Array(weights.length);
  let worst: (LongPath & { part: number }) | null = null;
  for (const part of failuresToTry(graph, weights)) {
    if (search.isExhausted) break;
    outage.fail(part);
    for (let arc = 0; arc < weights.length; arc++) {
      remaining[arc] = outage.isOpen(arc) ? weights[arc] : Infinity;
    }
    outage.restore();
    const survivors = sites.filter((site) => site !== part);
    const hubs = graph.hubs.length > 0 ? graph.hubs.filter((hub) => hub !== part) : undefined;
    const longer = longestShortestPath(search, remaining, survivors, worst?.weight ?? -1, hubs);
    if (longer) worst = { ...longer, part };
  }
  return {
    detour: worst && { ...failuresOf(graph, [worst.part]), path: pathAlong(graph, worst.arcs) },
    complete: !search.isExhausted,
  };
}

/** The likeliest first, in case the work runs out: the groups, and the shortest link of all. */
function failuresToTry(graph: IndexedGraph, weights: Float64Array): Set<number> {
  const parts = [...Array(partCount(graph)).keys()].slice(graph.sitesFail ? 0 : graph.siteCount);
  const shortest = weights.reduce((best, weight, arc) => (weight < weights[best] ? arc : best), 0);
  return new Set([
    ...parts.filter((part) => part >= graph.firstGroup || part === linkOf(graph, shortest)),
    ...shuffled(parts),
  ]);
}
