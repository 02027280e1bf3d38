import type { Overlong } from "../network/result";
import { degreeOf } from "./arcs";
import { wronglyParted, cutMaker, type Cut } from "./cut";
import { failuresOf, siteIds, graphOf, type IndexedGraph } from "./indexed-graph";
import { Outage } from "./outage";
import { overlongPaths } from "./overlong";
import { PathSearch } from "./path-search";
import { piecesOf } from "./pieces";
import { findSeparation, type Separation, sitesInOrder, smallestSeparation } from "./separation";
import { type Topology, isDense } from "./topology";
import { weakParts } from "./weak-parts";

/** The fewest failures that part two sites which should have survived them. With hubs, the first is one. */
export interface Breach extends Cut {
  readonly between: readonly [string, string];
}

export interface Overload {
  readonly site: string;
  readonly links: number;
  readonly maxLinks: number;
}

export interface Verdict {
  /** There is no breach, no site is past its port limit, and no path is too long. */
  readonly meetsRequirement: boolean;
  readonly breach: Breach | null;
  readonly overloaded: readonly Overload[];
  /** Absent where there are no path limits. */
  readonly overlong?: readonly Overlong[];
}

/** In arcs looked at. */
const SHRINKING_WORK = 5_000_000;

/** Exact, whatever the size, though in a dense network a breach may have more failures than it needs. */
export function verdictOf(topology: Topology): Verdict {
  const graph = graphOf(topology);
  const breach =
    missingDrops(graph) ?? (topology.unavoidable ? avoidableBreach(graph) : breachOf(graph));
  const overloaded = overloadsOf(graph);
  const overlong = topology.limitedBy && overlongPaths(topology);
  const meetsRequirement = !breach && overloaded.length === 0 && !overlong?.length;
  return { meetsRequirement, breach, overloaded, ...(overlong && { overlong }) };
}

export const overloadsOf = (graph: IndexedGraph): Overload[] =>
  graph.topology.sites.flatMap(({ id, maxLinks = Infinity }, site) => {
    const links = degreeOf(graph, site);
    return links > maxLinks ? [{ site: id, links, maxLinks }] : [];
  });

/** How many failures a site must survive, along with the sites that need no less. */
export const failuresToSurvive =
  ({ paths }: IndexedGraph) =>
  (site: number): number =>
    paths[site] - 1;

function missingDrops(graph: IndexedGraph): Breach | null {
  const { unjoined } = graph.topology;
  if (!unjoined || graph.hubs.length === 0) return null;
  const asItStands = cutMaker(graph)([]);
  const cutOff = [...new Set([...unjoined, ...asItStands.cutOff])];
  return {
    ...asItStands,
    cutOff,
    pieces: Math.max(1, asItStands.pieces) + cutOff.length - asItStands.cutOff.length,
    breaksRequirement: true,
    between: [siteIds(graph, graph.hubs)[0], unjoined[0]],
  };
}

function breachOf(graph: IndexedGraph): Breach | null {
  const search = new PathSearch(graph);
  const order = sitesInOrder(graph);
  const budgetOf = failuresToSurvive(graph);
  if (graph.groups.length > 0 && holdsWithoutGroups(graph, order)) return null;
  const found = findSeparation(search, order, budgetOf);
  if (!found) return null;
  if (isDense(graph.topology)) search.workLimit = search.work + SHRINKING_WORK;
  return breachBy(graph, smallestSeparation(search, order, found, budgetOf));
}

function breachBy(graph: IndexedGraph, { parts, between }: Separation): Breach {
  const [one, other] = siteIds(
    graph,
    graph.hubs.length > 0 ? between : between.toSorted((a, b) => a - b),
  );
  return { ...cutMaker(graph)(parts), between: [one, other] };
}

/** No site needs more than two paths here, so one failure at a time is all that there is to try. */
function avoidableBreach(graph: IndexedGraph): Breach | null {
  for (const parts of [[], ...weakParts(graph).map((part) => [part])]) {
    const between = wronglyParted(
      graph,
      failuresOf(graph, parts),
      piecesOf(graph, new Outage(graph, parts)),
    );
    if (between) return breachBy(graph, { parts, between });
  }
  return null;
}

/** If the links in no group are enough by themselves, no set of groups needs to be tried. */
function holdsWithoutGroups(graph: IndexedGraph, order: readonly number[]): boolean {
  const search = new PathSearch(graph);
  for (const link of graph.groupsOfLink.keys()) search.outage.fail(link);
  return findSeparation(search, order, failuresToSurvive(graph)) === null;
}
