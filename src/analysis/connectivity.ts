/** The two textbook figures of a graph. Per-site paths, hubs and risk groups play no part in them. */
import type { Connectivity, Link, Network, Site } from "../network/model";
import { graphOf, type IndexedGraph } from "./indexed-graph";
import { Outage } from "./outage";
import { piecesOf } from "./pieces";
import { leanestSite } from "./separation";
import { Sweep } from "./sweep";

export interface ConnectivityFigures {
  /** The fewest sites whose loss splits the rest, and n - 1 at most. Parallel links add nothing. */
  readonly nodeConnectivity: number;
  /** The network was too dense to search through, so its node connectivity may be less than stated. */
  readonly nodeConnectivityCutShort?: true;
  readonly edgeConnectivity: number;
  /** How many optional junctions no other kind of site can reach. The figures leave them out. */
  readonly unusedJunctions?: number;
}

/** In arcs looked at. */
export const NODE_WORK = 30_000_000;

/** Of the links that are not forbidden. */
export function connectivityOf(
  { sites: own, links }: Pick<Network, "sites" | "links">,
  work = NODE_WORK,
): ConnectivityFigures {
  const present = links
    .filter(({ status }) => status !== "forbidden")
    .map(({ id, source, target }) => ({ id, source, target }));
  const sites = own.map((site) => (site.hub ? { id: site.id } : site));
  const graph = plainGraph(sites, present, "edge");
  const inUse = piecesOf(graph, new Outage(graph)).flat();
  const edge = smallestCut(graph, inUse, Infinity);
  const node = smallestCut(plainGraph(sites, withoutParallels(graph), "node"), inUse, work);
  return {
    nodeConnectivity: Math.min(node.size, edge.size),
    edgeConnectivity: edge.size,
    ...(!node.isExact && { nodeConnectivityCutShort: true }),
    ...(inUse.length < sites.length && { unusedJunctions: sites.length - inUse.length }),
  };
}

const plainGraph = (
  sites: readonly Site[],
  links: Link[],
  connectivity: Connectivity,
): IndexedGraph => graphOf({ sites, links, requirement: { k: 1, connectivity } });

function withoutParallels({ topology, head, siteCount }: IndexedGraph): Link[] {
  const pairs = new Set<number>();
  return topology.links.filter((_, link) => {
    const [one, other] = [head[2 * link], head[2 * link + 1]];
    const pair = Math.min(one, other) * siteCount + Math.max(one, other);
    return !pairs.has(pair) && pairs.add(pair);
  });
}

function smallestCut(
  graph: IndexedGraph,
  sites: readonly number[],
  work: number,
): { size: number; isExact: boolean } {
  if (sites.length < 2) return { size: 0, isExact: true };
  const sweep = new Sweep(graph, work);
  const { parts } = sweep.smallest(sites, leanestSite(graph, sites));
  return { size: parts.length, isExact: !sweep.isExhausted };
}
