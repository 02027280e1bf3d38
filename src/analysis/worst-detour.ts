import type { Failures } from "../network/result";
import { longestShortestPath, type LongPath } from "./longest-path";
import { Outage } from "./outage";
import { hopWeights, lengthWeights, pathAlong, type Path } from "./path";
import { sitesInOrder } from "./separation";
import { ShortestPaths } from "./shortest-paths";
import { shuffled } from "./shuffle";
import type { Topology } from "./topology";
import { failuresOf, linkOf, partCount, wiringOf, type Wiring } from "./wiring";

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
export function worstDetour(topology: Topology, work = DETOUR_WORK): WorstDetour {
  const wiring = wiringOf(topology);
  const lengths = lengthWeights(wiring);
  const byLength = lengths && worstBy(wiring, lengths, work);
  const byHops = worstBy(wiring, hopWeights(wiring), work);
  return {
    byLength: byLength?.detour ?? null,
    byHops: byHops.detour,
    complete: byHops.complete && (byLength?.complete ?? true),
  };
}

function worstBy(
  wiring: Wiring,
  weights: Float64Array,
  work: number,
): { detour: Detour | null; complete: boolean } {
  const search = new ShortestPaths(wiring, work);
  const outage = new Outage(wiring);
  const sites = sitesInOrder(wiring);
  const remaining = new Float64Array(weights.length);
  let worst: (LongPath & { part: number }) | null = null;
  for (const part of failuresToTry(wiring, weights)) {
    if (search.isExhausted) break;
    outage.fail(part);
    for (let arc = 0; arc < weights.length; arc++) {
      remaining[arc] = outage.isOpen(arc) ? weights[arc] : Infinity;
    }
    outage.restore();
    const survivors = sites.filter((site) => site !== part);
    const longer = longestShortestPath(search, remaining, survivors, worst?.weight ?? -1);
    if (longer) worst = { ...longer, part };
  }
  return {
    detour: worst && { ...failuresOf(wiring, [worst.part]), path: pathAlong(wiring, worst.arcs) },
    complete: !search.isExhausted,
  };
}

/** The likeliest first, in case the work runs out: the groups, and the shortest link of all. */
function failuresToTry(wiring: Wiring, weights: Float64Array): Set<number> {
  const parts = [...Array(partCount(wiring)).keys()].slice(wiring.sitesFail ? 0 : wiring.siteCount);
  const shortest = weights.reduce((best, weight, arc) => (weight < weights[best] ? arc : best), 0);
  return new Set([
    ...parts.filter((part) => part >= wiring.firstGroup || part === linkOf(wiring, shortest)),
    ...shuffled(parts),
  ]);
}
