import { longestShortestPath } from "./longest-path";
import { hopWeights, lengthWeights, pathAlong, totalLength, type Path } from "./path";
import { sitesInOrder } from "./separation";
import { ShortestPaths } from "./shortest-paths";
import type { Topology } from "./topology";
import { wiringOf } from "./wiring";

/** A length is null where a link has none. Paths are between connected sites, junctions aside. */
export interface DesignMetrics {
  readonly linkCount: number;
  readonly length: number | null;
  /** The links that do not exist yet. */
  readonly newLinkCount: number;
  readonly newLength: number | null;
  /** The longest shortest path, when paths are chosen by length and when they are chosen by hops. */
  readonly longestByLength: Path | null;
  readonly longestByHops: Path | null;
}

export function designMetrics(topology: Topology): DesignMetrics {
  const wiring = wiringOf(topology);
  const search = new ShortestPaths(wiring);
  const sites = sitesInOrder(wiring);
  const longest = (weights: Float64Array | null): Path | null => {
    const found = weights && longestShortestPath(search, weights, sites, -1);
    return found && pathAlong(wiring, found.arcs);
  };
  const newLinks = topology.links.filter(({ status }) => status !== "existing");
  return {
    linkCount: topology.links.length,
    length: totalLength(topology.links),
    newLinkCount: newLinks.length,
    newLength: totalLength(newLinks),
    longestByLength: longest(lengthWeights(wiring)),
    longestByHops: longest(hopWeights(wiring)),
  };
}
