/** Turns the cuts that a search found into a list short enough to read. */
import { groupBy } from "../network/collections";
import type { Failures } from "../network/result";
import { cutMaker, failureCount, type Cut } from "./cut";
import type { FoundCuts } from "./cut-search";
import { failuresOf, partCount, type IndexedGraph } from "./indexed-graph";

/** Cuts through the same runs of links, such as all the ways to break one ring in two places. */
export interface CutGroup {
  /** The worst first. There is at least one, and there may be fewer than `count`. */
  readonly cuts: readonly Cut[];
  readonly count: number;
  /** Everything that takes part in a cut of the group. */
  readonly members: Failures;
}

export interface CriticalCuts {
  /** Those that break the requirement, then the smallest, then those that cut off the most sites. */
  readonly groups: readonly CutGroup[];
  /** How many cuts were found. The groups list the worst of them. */
  readonly count: number;
  /** False where the search was cut short: there may be more cuts, and worse ones. */
  readonly complete: boolean;
}

const MOST_LISTED = 1000;
const FEWEST_LISTED = 20;
/** Listing a cut takes a walk over every part. */
const LISTING_WORK = 3_000_000;

/** Each search has its own share of the list, so that one kind of cut cannot crowd out another. */
export function cutList(graph: IndexedGraph, searches: readonly FoundCuts[]): CriticalCuts {
  const listable = Math.min(MOST_LISTED, LISTING_WORK / partCount(graph)) / searches.length;
  const room = Math.max(FEWEST_LISTED, Math.floor(listable));
  const cutOf = cutMaker(graph);
  const groups = searches.flatMap(({ cuts }) => {
    const ranked = cuts.toSorted((a, b) => b.reach - a.reach);
    const grouped = [...groupBy(ranked, ({ groupKey }) => groupKey).values()].slice(0, room);
    const listed = new Set(grouped.map(([worst]) => worst));
    for (const cut of ranked) if (listed.size < room) listed.add(cut);
    return grouped.map((group) => ({
      cuts: group
        .filter((cut) => listed.has(cut))
        .map(({ parts }) => cutOf(parts))
        .sort(worstFirst),
      count: group.length,
      members: failuresOf(graph, new Set(group.flatMap(({ parts }) => parts))),
    }));
  });
  return {
    groups: groups.sort((a, b) => worstFirst(a.cuts[0], b.cuts[0])),
    count: searches.reduce((sum, { cuts }) => sum + cuts.length, 0),
    complete: searches.every(({ complete }) => complete),
  };
}

/** The cuts of all the groups in one list, the worst first. */
export const listCuts = ({ groups }: CriticalCuts): Cut[] =>
  groups.flatMap(({ cuts }) => cuts).sort(worstFirst);

const worstFirst = (a: Cut, b: Cut): number =>
  Number(b.breaksRequirement) - Number(a.breaksRequirement) ||
  failureCount(a) - failureCount(b) ||
  b.cutOff.length - a.cutOff.length ||
  b.failedSites.length - a.failedSites.length;
