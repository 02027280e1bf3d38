/** The second opinion on path limits, and the worst paths of a design that has none. */
import { pieced } from "../ground/pieced-plan";
import { everyGenerated } from "../network/candidates";
import { without } from "../network/collections";
import { demandsOf, isHop, withLeeway, type Demand } from "../network/demands";
import type { PathLimits, Plan } from "../network/model";
import { countsHops, GENERAL_LIMITS } from "../network/path-limits";
import type { Overlong } from "../network/result";
import { siteIndices } from "../network/site-indices";
import { FailedPaths } from "./failed-paths";
import { failuresOf, graphOf, siteIds, type IndexedGraph } from "./indexed-graph";
import { lengthWeights } from "./path";
import { ShortestPaths } from "./shortest-paths";
import { affordable, listedTopology, type Topology } from "./topology";

/** For each limit that is broken, the path that is furthest past it. It is exact. */
export const overlongPaths = (topology: Topology): Overlong[] =>
  furthestPast(topology, topology.limitedBy?.pathLimits ?? {}, Infinity).paths;

export interface WorstPaths {
  /** One for each of the four general limits that can be measured, as if that were 0. */
  readonly paths: Overlong[];
  /** False where there were too many paths to try: the worst may be worse still. */
  readonly complete: boolean;
}

/** In arcs looked at, for each of the two measures. */
const WORST_PATH_WORK = 30_000_000;
const TIGHTEST_PATH_WORK = 200_000_000;

/** The longest paths, with nothing down and after the failures that their ends must survive. */
export function worstPaths(
  topology: Topology,
  work = affordable(topology, WORST_PATH_WORK),
): WorstPaths {
  const lengths = lengthWeights(graphOf(topology)) ? { maxPath: 0, maxPathFailed: 0 } : {};
  const limits = { ...lengths, maxHops: 0, maxHopsFailed: 0 };
  return furthestPast(topology, limits, work);
}

/** The same with every candidate built: the tightest limits that can be had, port limits aside. */
export function tightestPaths(plan: Plan): WorstPaths {
  return worstPaths(everyCandidate(plan).topology, TIGHTEST_PATH_WORK);
}

/** The sites whose paths to the hubs are past a limit. */
export function sitesPastLimits(graph: IndexedGraph): number[] {
  const limits = graph.topology.limitedBy?.pathLimits;
  if (!limits) return [];
  const { byHops, byLength, demands } = searchesFor(graph, limits, Infinity);
  const past = new Set<number>();
  for (const demand of [...demands].filter((each) => isToHubs(graph, each))) {
    const search = countsHops(demand.limit) ? byHops : byLength;
    search.visitAll(demand.sources, demand.targets, ({ site, most }) => {
      const reached = search.distance[site];
      if (reached > withLeeway(most) && reached < Infinity) past.add(site);
    });
  }
  return [...past];
}

function searchesFor(
  graph: IndexedGraph,
  limits: PathLimits,
  work: number,
): { byHops: FailedPaths; byLength: FailedPaths; demands: Iterable<Demand> } {
  const { sites, requirement, limitedBy } = graph.topology;
  const byHops = new FailedPaths(graph, sitesEntered(graph), work);
  const byLength = new FailedPaths(
    graph,
    lengthWeights(graph) ?? new Float64Array(graph.head.length),
    work,
  );
  const shortest = limitedBy && limits.maxDetour ? shortestPossible(limitedBy, sites) : () => [];
  return { byHops, byLength, demands: demandsOf(sites, requirement, limits, shortest) };
}

function furthestPast(topology: Topology, limits: PathLimits, work: number): WorstPaths {
  const graph = graphOf(topology);
  const { byHops, byLength, demands } = searchesFor(graph, limits, work);
  const worst = new Map<string, { excess: number; path: Overlong }>();

  for (const demand of demands) {
    const { limit, sources, targets } = demand;
    const search = countsHops(limit) ? byHops : byLength;
    if (byHops.isExhausted && (byLength.isExhausted || byLength.work === 0)) break;
    if (search.isExhausted) continue;
    // With hubs, the requirement does not join two other sites, so their limit has to.
    const mustJoin = graph.hubs.length > 0 && !isToHubs(graph, demand);
    search.visitAll(sources, targets, ({ site, most, pair }) => {
      const reached = search.distance[site];
      if (reached <= withLeeway(most) || (reached === Infinity && !mustJoin)) return;
      const key = pair === undefined ? limit : `${limit} ${pair}`;
      if (reached - most <= (worst.get(key)?.excess ?? 0)) return;
      const path = {
        limit,
        ...without({ pair }),
        allowed: most,
        ...pathTo(graph, search, demand, site),
      };
      worst.set(key, { excess: reached - most, path });
    });
  }
  const rank = ({ limit }: Overlong): number => GENERAL_LIMITS.indexOf(limit);
  return {
    paths: [...worst.values()].map(({ path }) => path).sort((a, b) => rank(a) - rank(b)),
    complete: !byHops.isExhausted && !byLength.isExhausted,
  };
}

const isToHubs = ({ hubs }: IndexedGraph, { sources }: Demand): boolean =>
  sources.length === hubs.length && sources[0] === hubs[0];

const sitesEntered = ({ head, topology }: IndexedGraph): Float64Array =>
  Float64Array.from(head, (site) => Number(isHop(topology.sites[site])));

function pathTo(
  graph: IndexedGraph,
  search: FailedPaths,
  demand: Demand,
  site: number,
): Omit<Overlong, "limit" | "allowed"> {
  const arcs = search.arcsTo(site);
  const start = arcs.length > 0 ? graph.head[arcs[0] ^ 1] : demand.sources[0];
  const turned = <Item>(items: Item[]): Item[] =>
    isToHubs(graph, demand) ? items.reverse() : items;
  const [from, to] = turned(siteIds(graph, [start, site]));
  return {
    between: [from, to],
    ...failuresOf(graph, search.outage.failed),
    reached: arcs.length > 0 ? search.distance[site] : null,
    path: {
      sites: turned(siteIds(graph, [start, ...arcs.map((arc) => graph.head[arc])])),
      links: turned(arcs.map((arc) => graph.topology.links[arc >> 1].id)),
    },
  };
}

const offers = new WeakMap<Plan, IndexedGraph>();

/** The lengths of the paths from some of `sites` to each, with every candidate of the plan built. */
export function shortestPossible(
  plan: Plan,
  sites: Topology["sites"],
): (sources: readonly number[]) => number[] {
  const graph = offers.get(plan) ?? everyCandidate(plan);
  offers.set(plan, graph);
  const places = siteIndices(graph.topology.sites);
  const placeOf = sites.map(({ id }) => places.get(id) ?? 0);
  const weights = lengthWeights(graph) ?? new Float64Array(graph.head.length);
  const search = new ShortestPaths(graph);
  return (sources) => {
    search.searchFrom(
      sources.map((source) => placeOf[source]),
      weights,
    );
    return placeOf.map((place) => search.distance[place]);
  };
}

function everyCandidate(plan: Plan): IndexedGraph {
  const plain = pieced(plan)?.plan ?? plan;
  const listed = listedTopology(without(plain, "acceptUnavoidable"));
  return graphOf({ ...listed, links: [...listed.links, ...everyGenerated(plain)] });
}
