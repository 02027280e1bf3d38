import { graphOf } from "./indexed-graph";
import { longestShortestPath } from "./longest-path";
import { hopWeights, lengthWeights, pathAlong, totalLength, type Path } from "./path";
import { sitesInOrder } from "./separation";
import { ShortestPaths } from "./shortest-paths";
import { type Topology, affordable } from "./topology";

/** A length is null where a link has none. Paths are between connected sites, junctions aside, or to the nearest hub. */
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
  const graph = graphOf(topology);
  const sites = sitesInOrder(graph);
  const [byLength, byHops] = [lengthWeights(graph), hopWeights(graph)].map((weights) => {
    const search = new ShortestPaths(graph, affordable(topology, METRIC_WORK));
    const found =
      weights &&
      longestShortestPath(
        search,
        weights,
        sites,
        -1,
        graph.hubs.length > 0 ? graph.hubs : undefined,
      );
    return { path: found && pathAlong(graph, found.arcs), complete: !search.isExhausted };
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
