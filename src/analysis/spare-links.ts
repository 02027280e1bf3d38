import { degreeOf } from "./arcs";
import { linkOf, graphOf } from "./indexed-graph";
import { overlongPaths } from "./overlong";
import { FIRM_END, NO_END, PathSearch } from "./path-search";
import { findSeparation, partingFailures, sitesInOrder } from "./separation";
import { type Topology, affordable } from "./topology";
import { failuresToSurvive, verdictOf } from "./verdict";

export interface SpareLinks {
  /** The requirement holds without any one of these, though perhaps not without two. */
  readonly links: readonly string[];
  /** False where there were too many links to try them all. */
  readonly complete: boolean;
}

/** In arcs looked at. */
const SPARE_WORK = 60_000_000;

/** The links that could go. There are none while failures can part sites that they should not. */
export function spareLinks(topology: Topology, verdict = verdictOf(topology)): SpareLinks {
  const graph = graphOf(topology);
  const { paths, head } = graph;
  const search = new PathSearch(graph);
  const order = sitesInOrder(graph);
  const holds = (): boolean => !findSeparation(search, order, failuresToSurvive(graph));
  if (verdict.breach || verdict.overlong?.length) return { links: [], complete: true };

  const highestNeed = paths[order[graph.hubs.length > 0 ? 0 : 1]] ?? 0;
  const needOf = (site: number): number => Math.min(paths[site], highestNeed);
  // Only failures that part the two ends of the missing link can do new harm.
  const holdsWithout = (source: number, target: number): boolean => {
    if ([source, target].some((site) => degreeOf(graph, site) <= needOf(site))) return false;
    if (highestNeed === 0) return true;
    if (graph.hubs.length > 0) return holds();
    search.ends[target] = FIRM_END;
    const parting = partingFailures(search, { source, budget: highestNeed - 1 });
    search.ends[target] = NO_END;
    if (!parting) return true;
    return parting.length >= Math.min(needOf(source), needOf(target)) && holds();
  };

  const lacking = (link: number): Topology => ({
    ...topology,
    links: topology.links.toSpliced(link, 1),
  });
  const holdsAsAccepted = (link: number): boolean => {
    search.work += head.length * (topology.unavoidable?.length ?? 0);
    return verdictOf({ ...lacking(link), limitedBy: undefined }).breach === null;
  };
  const keepsLimits = (link: number): boolean => {
    if (!topology.limitedBy) return true;
    search.work += head.length * order.length * highestNeed;
    return overlongPaths(lacking(link)).length === 0;
  };
  search.workLimit = search.work + affordable(topology, SPARE_WORK);
  const spare = topology.links.filter((_, link) => {
    if (search.isExhausted) return false;
    search.outage.fail(linkOf(graph, 2 * link));
    const canGo = topology.unavoidable
      ? holdsAsAccepted(link)
      : holdsWithout(head[2 * link], head[2 * link + 1]);
    search.outage.restore();
    return canGo && keepsLimits(link) && !search.isExhausted;
  });
  return { links: spare.map(({ id }) => id), complete: !search.isExhausted };
}
