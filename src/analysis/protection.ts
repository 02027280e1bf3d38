/** Which sites a design protects, when it need not protect them all. */
import { weightOf } from "../network/budgets";
import type { Plan, Site } from "../network/model";
import { acceptedCutOff } from "./cut";
import { failuresOf, graphOf, type IndexedGraph, siteIds } from "./indexed-graph";
import { Outage } from "./outage";
import { sitesPastLimits } from "./overlong";
import { FRAIL_END, PathSearch } from "./path-search";
import { piecesOf } from "./pieces";
import { findSeparation, sitesInOrder } from "./separation";
import { designTopology, type Topology, withoutDrops } from "./topology";
import { type Routed, unavoidableIn } from "./unavoidable";
import { failuresToSurvive } from "./verdict";
import { weakParts } from "./weak-parts";

export interface WeighedSites {
  /** In the order of the file. */
  readonly sites: readonly string[];
  readonly weight: number;
}

/** Every site is in one of the three, but for hubs and optional junctions. */
export interface Protection {
  /** They meet their requirement to the hubs. For a site that needs one path, that is to be connected. */
  readonly protected: WeighedSites;
  /** They reach a hub while nothing is down, and fall short of their requirement. */
  readonly connected: WeighedSites;
  readonly unreached: WeighedSites;
}

/** Null without hubs. Under path limits the links must have their lengths, as those of a result do. */
export function protectionOf(plan: Plan, links: readonly Routed[]): Protection | null {
  const topology = designTopology(plan, links, unavoidableIn(plan, links));
  const unjoined = withoutDrops(plan, links);
  const graph = graphOf(withHubsApart(topology, unjoined));
  if (graph.hubs.length === 0) return null;

  const [fed] = piecesOf(graph, new Outage(graph));
  const reached = new Set(siteIds(graph, fed).filter((id) => !unjoined.has(id)));
  const exposed = new Set(
    siteIds(graph, [
      ...(topology.unavoidable ? avoidablyCutOff(graph) : cutOffTooSoon(graph, new Set(fed))),
      ...sitesPastLimits(graph),
    ]),
  );
  const needy = plan.network.sites.filter((_, site) => graph.paths[site] > 0);
  const weighed = (test: (id: string) => boolean): WeighedSites => {
    const sites = needy.filter(({ id }) => test(id));
    return {
      sites: sites.map(({ id }) => id),
      weight: sites.reduce((sum, site) => sum + weightOf(site, plan.requirement), 0),
    };
  };
  return {
    protected: weighed((id) => reached.has(id) && !exposed.has(id)),
    connected: weighed((id) => reached.has(id) && exposed.has(id)),
    unreached: weighed((id) => !reached.has(id)),
  };
}

/** A hub without its drop serves nobody. Routes pass its door as they do any junction. */
function withHubsApart(topology: Topology, unjoined: ReadonlySet<string>): Topology {
  const apart = topology.sites.filter(({ id, hub }) => hub && unjoined.has(id));
  if (apart.length === 0) return topology;
  const door = (site: Site): Site => (apart.includes(site) ? { id: site.id, paths: 0 } : site);
  const alone = apart.map(({ id }) => ({ id: `\0${id}`, hub: true }));
  return { ...topology, sites: [...topology.sites.map(door), ...alone] };
}

/** The neediest go first, so that a path to any site that has passed is as good as one to a hub. */
function cutOffTooSoon(graph: IndexedGraph, reached: ReadonlySet<number>): number[] {
  const search = new PathSearch(graph);
  return sitesInOrder(graph, 2).filter((site) => {
    if (!reached.has(site) || findSeparation(search, [site], failuresToSurvive(graph))) return true;
    search.ends[site] = FRAIL_END;
    return false;
  });
}

/** No site needs more than two paths here, so one failure at a time is all that there is to try. */
function avoidablyCutOff(graph: IndexedGraph): number[] {
  const { sites } = graph.topology;
  return weakParts(graph).flatMap((part) => {
    const [fed, ...lost] = piecesOf(graph, new Outage(graph, [part]));
    if (fed.length === 0) return [];
    const accepted = new Set(acceptedCutOff(graph.topology, failuresOf(graph, [part])).flat());
    return lost.flat().filter((site) => graph.paths[site] > 1 && !accepted.has(sites[site].id));
  });
}
