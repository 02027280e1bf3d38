/** Finds every smallest cut, or as many as a given amount of work allows. */
import type { IndexedGraph } from "./indexed-graph";
import { PathSearch } from "./path-search";
import { smallerSide } from "./pieces";
import { partingFailures, trials, type Trial } from "./separation";
import { shuffled } from "./shuffle";
import { Stretches } from "./stretches";

export interface FoundCut {
  /** In ascending order. */
  readonly parts: readonly number[];
  /** Cuts with the same key run through the same stretches. */
  readonly groupKey: string;
  /** About how many sites it cuts off: near enough to choose which cuts to work out in full. */
  readonly reach: number;
}

export interface FoundCuts {
  readonly cuts: readonly FoundCut[];
  readonly complete: boolean;
}

/** Sites that hang together as things stand, and those among them that the cuts are to part. */
export interface Scope {
  readonly siteCount: number;
  readonly order: readonly number[];
}

/** What it costs to keep one cut, or to try one part, in arcs looked at. */
const WORK_PER_CUT = 150;
const WORK_PER_TRY = 20;
/** The first trials find the widest cuts, so each may take this share of the work that is left. */
const TRIAL_SHARE = 0.5;

/** No fewer than `size` failures may part the sites of a scope. */
export function findCuts(
  graph: IndexedGraph,
  scopes: readonly Scope[],
  size: number,
  work: number,
): FoundCuts {
  const search = new PathSearch(graph);
  const stretches = new Stretches(graph, size > 1);
  const found = new Map<string, Omit<FoundCut, "reach"> & { pieces: number[] }>();

  // A cut is met once for each piece that it leaves but the first, whose size is what remains.
  const record = ({ siteCount }: Scope): void => {
    search.work += WORK_PER_CUT;
    const parts = search.outage.failed.toSorted((a, b) => a - b);
    const key = parts.join();
    const cut = found.get(key) ?? {
      parts,
      groupKey: stretches.keyOf(parts, search),
      pieces: [siteCount - parts.filter((part) => part < graph.siteCount).length],
    };
    cut.pieces[0] -= search.side.length;
    cut.pieces.push(search.side.length);
    found.set(key, cut);
  };

  let complete = true;
  for (const scope of scopes) {
    for (const trial of trials(search, scope.order, () => size)) {
      // Every site gets a little, so that no corner of the network goes unseen.
      const least = work / graph.siteCount / 4;
      search.workLimit = search.work + Math.max(least, TRIAL_SHARE * (work - search.work));
      forEachCut(search, trial, new Set(), () => record(scope));
      complete &&= !search.isExhausted;
      if (search.work > 2 * work)
        return { cuts: [...found.values()].map((cut) => ranked(graph, cut)), complete: false };
    }
  }
  return { cuts: [...found.values()].map((cut) => ranked(graph, cut)), complete };
}

function ranked(
  graph: IndexedGraph,
  { pieces, ...cut }: Omit<FoundCut, "reach"> & { pieces: number[] },
): FoundCut {
  const largestFirst = pieces.filter((size) => size > 0).sort((a, b) => b - a);
  const lost = graph.hubs.length > 0 ? pieces.slice(1) : smallerSide(largestFirst, (size) => size);
  const reach = lost.reduce((sum, size) => sum + size, 0);
  return { ...cut, reach };
}

/**
 * A cut must break any one path, so we try each part of a path in turn. A part that has had its
 * turn is `spared` from then on, and so no cut comes up twice.
 */
function forEachCut(
  search: PathSearch,
  { source, budget }: Trial,
  spared: Set<number>,
  visit: () => void,
): void {
  search.work += WORK_PER_TRY;
  if (budget === 0) {
    if (search.countPaths(source, 1) === 0) visit();
    return;
  }
  if (!partingFailures(search, { source, budget })) return;

  search.countPaths(source, 1);
  const parts = [...new Set(search.takePaths(source).flat())].filter((part) => !spared.has(part));
  // Shuffled, so that a search that is cut short has a fair sample.
  for (const part of shuffled(parts)) {
    if (search.isExhausted) break;
    search.outage.fail(part);
    forEachCut(search, { source, budget: budget - 1 }, spared, visit);
    search.outage.restore();
    spared.add(part);
  }
  for (const part of parts) spared.delete(part);
}
