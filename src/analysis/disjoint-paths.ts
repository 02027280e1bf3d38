import { InputError } from "../network/input-error";
import { LIMITS } from "../network/limits";
import { pathsOf } from "../network/requirement";
import { endsOf, siteIndices } from "../network/site-indices";
import { arcsFrom, arcsOf } from "./arcs";
import { graphOf, type IndexedGraph } from "./indexed-graph";
import { hopWeights, lengthWeights, pathAlong, type Path } from "./path";
import { ShortestPaths } from "./shortest-paths";
import type { Topology } from "./topology";

export interface DisjointPaths {
  /** The shortest first. They share no link and, where sites can fail, no site but their ends. */
  readonly paths: readonly Path[];
  /** The risk groups that two of these paths run through. No way round them was found. */
  readonly sharedGroups: readonly string[];
}

/** How many flows are tried in search of paths that share no risk group, which is NP-hard. */
const MOST_TRIES = 100;
/** In links, over all tries. */
const TRY_WORK = 200_000;

/**
 * As many disjoint paths as there are, up to `most`, of the least total length or else hops. They
 * take a longer way where that keeps them out of each other's risk groups. With no target they end at hubs.
 */
export function disjointPaths(
  topology: Topology,
  source: string,
  target: string | null,
  most: number = LIMITS.k,
): DisjointPaths {
  if (target === null) return pathsToHubs(topology, source, most);
  const [from, to] = [source, target].map((id) => {
    const site = siteIndices(topology.sites).get(id);
    if (site === undefined)
      throw InputError.at(`site ${id}`, "There is no such site. Pick another.");
    return site;
  });
  const graph = graphOf(topology);
  const { routes, shared } = leastShared(graph, (closed) =>
    from === to ? [] : routesOf(graph, cheapestFlow(graph, from, to, most, closed), from, to),
  );
  const paths = routes
    .map((arcs) => pathAlong(graph, arcs))
    .sort((a, b) => (a.length ?? 0) - (b.length ?? 0) || a.hops - b.hops);
  return { paths, sharedGroups: [...shared.keys()] };
}

/** Where sites fail, each hub ends one path. Where there are too few hubs for that, paths share them. */
function pathsToHubs(topology: Topology, source: string, most: number): DisjointPaths {
  const { sites, links, requirement } = topology;
  const hubs = sites.filter(({ hub }) => hub);
  const core =
    sites.reduce((longest, { id }) => (id.length > longest.length ? id : longest), "") + " core";
  const perHub = requirement.connectivity === "node" ? 1 : most;
  const toCore = hubs.flatMap(({ id }) =>
    Array.from({ length: perHub }, () => ({ id: core, source: id, target: core, length: 0 })),
  );
  const joined = disjointPaths(
    { ...topology, sites: [...sites, { id: core }], links: [...links, ...toCore] },
    source,
    core,
    most,
  );
  const paths = joined.paths.map((path) => ({
    ...path,
    sites: path.sites.slice(0, -1),
    links: path.links.slice(0, -1),
    hops: path.hops - 1,
  }));
  const need = pathsOf(sites[siteIndices(sites).get(source) ?? 0], requirement);
  if (paths.length === 0 || paths.length >= need || paths.length < hubs.length)
    return { ...joined, paths };
  const isHub = new Set(hubs.map(({ id }) => id));
  const asOne = (id: string): string => (isHub.has(id) ? hubs[0].id : id);
  const merged = links.map((link) => ({
    ...link,
    source: asOne(link.source),
    target: asOne(link.target),
  }));
  const shared = disjointPaths({ ...topology, links: merged }, source, hubs[0].id, most);
  const hubOf = ({ links: ids }: Path): string =>
    endsOf(links.filter(({ id }) => id === ids.at(-1))).filter((id) => isHub.has(id))[0];
  return {
    ...shared,
    paths: shared.paths.map((path) => ({ ...path, sites: path.sites.with(-1, hubOf(path)) })),
  };
}

interface Attempt {
  readonly closed: ReadonlySet<number>;
  readonly routes: number[][];
  /** For each group that several routes use: the links that each of them has in it. */
  readonly shared: ReadonlyMap<string, readonly number[][]>;
}

/** Where routes share a group, each in turn is kept in it and the others' links there are closed. */
function leastShared(
  graph: IndexedGraph,
  route: (closed: ReadonlySet<number>) => number[][],
): Attempt {
  const { links } = graph.topology;
  const attempt = (closed: ReadonlySet<number>): Attempt => {
    const routes = route(closed);
    const inGroup = (name: string): number[][] =>
      routes
        .map((arcs) =>
          arcs.map((arc) => arc >> 1).filter((link) => links[link].riskGroups?.includes(name)),
        )
        .filter(({ length }) => length > 0);
    const names = new Set(routes.flat().flatMap((arc) => links[arc >> 1].riskGroups ?? []));
    const uses = [...names].map((name) => [name, inGroup(name)] as const);
    return { closed, routes, shared: new Map(uses.filter(([, users]) => users.length > 1)) };
  };

  let best = attempt(new Set());
  let tries = Math.min(MOST_TRIES, TRY_WORK / links.length);
  const waiting = [best];
  for (const { closed, shared } of waiting) {
    for (const users of shared.values()) {
      for (const kept of users) {
        if (best.shared.size === 0 || tries-- <= 0) return best;
        const next = attempt(new Set([...closed, ...users.filter((each) => each !== kept).flat()]));
        if (next.routes.length < best.routes.length) continue;
        if (next.shared.size < best.shared.size) best = next;
        waiting.push(next);
      }
    }
  }
  return best;
}

/**
 * The arcs of a least-cost flow, by successive shortest paths. Site v becomes a way in, 2v, and a way
 * out, 2v + 1. There is a channel for each arc of the graph, then one through each site, and channel
 * c runs forward as arc 2c and back as arc 2c + 1.
 */
function cheapestFlow(
  graph: IndexedGraph,
  from: number,
  to: number,
  most: number,
  closed: ReadonlySet<number>,
): Set<number> {
  const lengths = lengthWeights(graph) ?? hopWeights(graph);
  const head = new Int32Array(2 * (graph.head.length + graph.siteCount));
  const cost = new Float64Array(head.length);
  const room = new Int32Array(head.length);
  const open = (channel: number, tail: number, tip: number, price: number, size: number): void => {
    head.set([tip, tail], 2 * channel);
    cost.set([price, -price], 2 * channel);
    room[2 * channel] = size;
  };
  graph.head.forEach((site, arc) =>
    open(arc, 2 * graph.head[arc ^ 1] + 1, 2 * site, lengths[arc], closed.has(arc >> 1) ? 0 : 1),
  );
  for (let site = 0; site < graph.siteCount; site++) {
    open(graph.head.length + site, 2 * site, 2 * site + 1, 0, graph.sitesFail ? 1 : most);
  }

  const search = new ShortestPaths(arcsOf(2 * graph.siteCount, head));
  const potential = new Float64Array(2 * graph.siteCount);
  for (let count = 0; count < most; count++) {
    const reduced = cost.map((price, arc) =>
      room[arc] > 0
        ? Math.max(0, price + potential[head[arc ^ 1]] - potential[head[arc]])
        : Infinity,
    );
    search.searchFrom(2 * from + 1, reduced);
    const length = search.distance[2 * to];
    if (length === Infinity) break;
    search.distance.forEach((distance, end) => (potential[end] += Math.min(distance, length)));
    for (const arc of search.arcsTo(2 * to)) {
      room[arc]--;
      room[arc ^ 1]++;
    }
  }
  // A link of no length may be used both ways, which comes to not using it.
  const isUsed = (arc: number): boolean => room[2 * arc + 1] === 1;
  return new Set([...graph.head.keys()].filter((arc) => isUsed(arc) && !isUsed(arc ^ 1)));
}

/** Takes a flow apart into paths, and drops any loop of no length that it makes on the way. */
function routesOf(graph: IndexedGraph, used: Set<number>, from: number, to: number): number[][] {
  const routes: number[][] = [];
  const take = (site: number): number | undefined =>
    arcsFrom(graph, site).find((arc) => used.delete(arc));
  let route: number[] = [];
  for (let arc = take(from); arc !== undefined;) {
    const site = graph.head[arc];
    const loopStart = route.findIndex((earlier) => graph.head[earlier ^ 1] === site);
    if (loopStart < 0) route.push(arc);
    else route.length = loopStart;
    if (site === to) {
      routes.push(route);
      route = [];
    }
    arc = take(site === to ? from : site);
  }
  return routes;
}
