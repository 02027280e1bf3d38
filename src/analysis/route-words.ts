/** What the routes on the ground add to an audit, as a planner reads it. */
import type { NearMiss } from "../ground/near-misses";
import type { SharedRoute } from "../ground/shared-routes";
import { linkLabel, siteLabeller } from "../network/words";
import { counted, formatNumber, listed } from "../text/words";
import type { Topology } from "./topology";

export interface RouteWords {
  /** "A – B and A – C". */
  readonly linksOf: (route: Pick<SharedRoute, "links">) => string;
  readonly shared: (route: Pick<SharedRoute, "links" | "length">) => string;
  readonly missed: (miss: NearMiss) => string;
}

export function routeWords(topology: Pick<Topology, "sites" | "links">): RouteWords {
  const labelOf = siteLabeller(topology);
  const labels = new Map(topology.links.map((link) => [link.id, linkLabel(link, labelOf)]));
  const linksOf: RouteWords["linksOf"] = ({ links }) => {
    const names = links.map((id) => labels.get(id) ?? id);
    const areAlike = new Set(names).size < names.length;
    return listed(areAlike ? names.map((name, at) => `${name} (${links[at]})`) : names);
  };
  return {
    linksOf,
    shared: (route) => `${linksOf(route)} run together for ${formatNumber(route.length, 1)} km`,
    missed: ({ site, link, metres }) =>
      `${labels.get(link) ?? link} passes ${formatNumber(metres)} m from ${labelOf(site)}`,
  };
}

/** It goes beside every claim that there is no single point of failure. */
export function sharedRouteCaveat(routes: readonly unknown[]): string | null {
  if (routes.length === 0) return null;
  return (
    `Links run together in ${counted(routes.length, "place")} without a risk group. ` +
    "They are counted as failing apart, but one cut may take them all."
  );
}
