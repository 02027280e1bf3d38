/**
 * Finds failures that part two sites, without trying every pair or every set of failures.
 *
 * Put the sites in order. Failures that part any two of them also part some site from all the
 * surviving sites before it, so one search from each site to the earlier ones is enough (S. Even,
 * "An algorithm for determining whether the connectivity of a graph is at least k", 1975). With the
 * neediest sites first this holds for per-site paths too. In a shuffled order an earlier site is
 * nearly always close by, so that even one long ring takes n log n steps.
 */
import { degreeOf, arcsFrom } from "./arcs";
import { linkOf, type IndexedGraph } from "./indexed-graph";
import { FIRM_END, FRAIL_END, NO_END, PathSearch } from "./path-search";
import { shuffled } from "./shuffle";
import { Sweep } from "./sweep";
import { isDense } from "./topology";

export interface Separation {
  readonly parts: readonly number[];
  readonly between: readonly [number, number];
}

/** Can `budget` more failures part `source` from the search's ends? */
export interface Trial {
  readonly source: number;
  readonly budget: number;
}

/** The sites that need at least `paths`, the neediest first. */
export function sitesInOrder(graph: IndexedGraph, paths = 1): number[] {
  const sites = [...graph.paths.keys()].filter((site) => graph.paths[site] >= paths);
  const neediestFirst = (a: number, b: number): number => graph.paths[b] - graph.paths[a];
  const order = shuffled(sites).sort(neediestFirst);
  if (order.length === 0 || !isDense(graph.topology)) return order;
  // The first sites are tested pair by pair, which is quickest if they lie close together.
  const near = new Set(arcsFrom(graph, order[0]).map((arc) => graph.head[arc]));
  const first = order.filter((site) => near.has(site)).slice(0, graph.paths[order[0]]);
  return [...new Set([order[0], ...first, ...order])].sort(neediestFirst);
}

/** Sets up the search for one trial after another. Between them they cover every pair in `order`, or each with the hubs. */
export function* trials(
  search: PathSearch,
  order: readonly number[],
  budgetOf: (site: number) => number,
): Generator<Trial> {
  const { ends, outage, graph } = search;
  const failedBefore = outage.failed.length;
  const hasHubs = graph.hubs.length > 0;
  const anchors = hasHubs ? graph.hubs : order;
  try {
    for (const hub of graph.hubs) ends[hub] = FRAIL_END;
    for (let place = hasHubs ? 0 : 1; place < order.length; place++) {
      const source = order[place];
      const budget = budgetOf(source);
      const count = hasHubs ? anchors.length : place;
      if (place > 0) ends[order[place - 1]] = FRAIL_END;
      if (!graph.sitesFail || count > budget) {
        yield { source, budget };
        continue;
      }
      // The hubs, or else the earlier sites, could all fail, and that does not count. So each in turn is the first to survive.
      for (let survivor = 0; survivor < count; survivor++) {
        ends[anchors[survivor]] = FIRM_END;
        yield { source, budget: budget - survivor };
        ends[anchors[survivor]] = FRAIL_END;
        outage.fail(anchors[survivor]);
      }
      outage.restore(count);
    }
  } finally {
    outage.restore(outage.failed.length - failedBefore);
    for (const site of [...graph.hubs, ...order]) ends[site] = NO_END;
  }
}

/** Whether these sites have anything to be parted from. */
export const canBeParted = (graph: IndexedGraph, sites: readonly number[]): boolean =>
  sites.length > (graph.hubs.length > 0 ? 0 : 1);

/**
 * At most `budget` failures that part the source from the ends, or null. To break more paths than
 * there are failures, one failure must break two, and only a risk group can. So we try only the
 * groups that two of the paths have in common, and no set of groups twice.
 */
export function partingFailures(
  search: PathSearch,
  { source, budget }: Trial,
  tried: readonly number[] = [],
): number[] | null {
  if (search.countPaths(source, budget + 1) <= budget) return search.bottleneck();
  if (budget === 0 || search.graph.groups.length === 0) return null;

  const untried = sharedGroups(search, source).filter((group) => !tried.includes(group));
  for (const [index, group] of untried.entries()) {
    if (search.isExhausted) break;
    search.outage.fail(group);
    const triedNow = [...tried, ...untried.slice(0, index)];
    const rest = partingFailures(search, { source, budget: budget - 1 }, triedNow);
    search.outage.restore();
    if (rest) return [group, ...rest];
  }
  return null;
}

function sharedGroups(search: PathSearch, source: number): number[] {
  const [met, shared] = [new Set<number>(), new Set<number>()];
  for (const path of search.takePaths(source)) {
    for (const group of new Set(path.filter((part) => part >= search.graph.firstGroup))) {
      (met.has(group) ? shared : met).add(group);
    }
  }
  return [...shared];
}

/** Null if there is none, or if the search is exhausted first. */
export function findSeparation(
  search: PathSearch,
  order: readonly number[],
  budgetOf: (site: number) => number,
): Separation | null {
  for (const trial of trials(search, order, budgetOf)) {
    if (search.isExhausted) break;
    const found = partingFailures(search, trial);
    if (!found) continue;
    const parts = [...search.outage.failed, ...found];
    const [survivor] = [...search.graph.hubs, ...order].filter((site) => !parts.includes(site));
    return { parts, between: [survivor, trial.source] };
  }
  return null;
}

/** Improves on `known` until no fewer failures will do, or the search is exhausted. */
export function smallestSeparation(
  search: PathSearch,
  order: readonly number[],
  known: Separation,
  budgetOf: (site: number) => number = () => Infinity,
): Separation {
  const fewer = known.parts.length - 1;
  if (fewer < 0) return known;
  const better = findSeparation(search, order, (site) => Math.min(fewer, budgetOf(site)));
  return better ? smallestSeparation(search, order, better, budgetOf) : known;
}

/** The links of the site of `order` that has the fewest. They must be such as `canBeParted`. */
export function leanestSite(graph: IndexedGraph, order: readonly number[]): Separation {
  const [leanest, other] = order.toSorted((a, b) => degreeOf(graph, a) - degreeOf(graph, b));
  const parts = Array.from(arcsFrom(graph, leanest), (arc) => linkOf(graph, arc));
  return { parts, between: [graph.hubs.at(0) ?? other, leanest] };
}

/** The share of the work that is spent before a network is taken to be dense. */
const SPARSE_SHARE = 0.1;

/**
 * The fewest failures that part any two of `order`, or the fewest found when the work runs out.
 * Only the plain search knows of hubs and risk groups, so with them it has the last word.
 */
export function weakestPoint(
  graph: IndexedGraph,
  order: readonly number[],
  work: number,
): Separation & { readonly isSmallest: boolean } {
  const hasHubs = graph.hubs.length > 0;
  const search = new PathSearch(graph, hasHubs ? work : SPARSE_SHARE * work);
  const first = smallestSeparation(search, order, leanestSite(graph, order));
  if (hasHubs || !search.isExhausted) return { ...first, isSmallest: !search.isExhausted };

  const hasGroups = graph.groups.length > 0;
  const sweep = new Sweep(graph, hasGroups ? SPARSE_SHARE * work : work);
  const swept = sweep.smallest(order, first);
  if (!hasGroups) return { ...swept, isSmallest: !sweep.isExhausted };
  search.workLimit = work / 2;
  return { ...smallestSeparation(search, order, swept), isSmallest: !search.isExhausted };
}
