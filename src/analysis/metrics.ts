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
  /** False for a network with too many paths to measure, where the longest may be longer still. */
  readonly complete: boolean;
}

/** In arcs looked at, for each measure. It covers any design of 5,000 sites with up to 7 paths. */
const METRIC_WORK = 200_000_000;

export function designMetrics(topology: Topology): DesignMetrics {
  const wiring = wiringOf(topology);
  const sites = sitesInOrder(wiring);
  const [byLength, byHops] = [lengthWeights(wiring), hopWeights(wiring)].map((weights) => {
    const search = new ShortestPaths(wiring, METRIC_WORK);
    const found = weights && longestShortestPath(search, weights, sites, -1);
    return { path: found && pathAlong(wiring, found.arcs), complete: !search.isExhausted };
  });
  const newLinks = topology.links.filter(({ status }) => status !== "existing");
  return {
    linkCount: topology.links.length,
    length: totalLength(topology.links),
    newLinkCount: newLinks.length,
    newLength: totalLength(newLinks),
    longestByLength: byLength.path,
    longestByHops: byHops.path,
    complete: byLength.complete && byHops.complete,
  };
}
