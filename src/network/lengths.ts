import { geodesicRuler } from "./geodesic";
import type { CostRule, Link, Network, Position } from "./model";
import { planeRuler, type Points, type Ruler } from "./ruler";
import { endIndices } from "./site-indices";
import { weightsRuler } from "./tsplib-weights";

function pointsRuler(network: Network, costs: CostRule, points: Points): Ruler {
  const isGeodesic = costs.distance
    ? costs.distance === "geodesic"
    : network.coordinates === "geographic";
  return isGeodesic ? geodesicRuler(points) : planeRuler(points);
}

/** The weights that lengths come from: the file's, unless the planner chose a distance. */
export const weightsInUse = (network: Network, costs: CostRule): Network["weights"] =>
  costs.distance ? undefined : network.weights;

/** The length of a direct link between two sites, by their places in the file. */
export function siteRuler(network: Network, costs: CostRule): Ruler {
  const weights = weightsInUse(network, costs);
  const positions = network.sites.map((site) => site.position);
  const straight = weights
    ? weightsRuler(weights, network.sites)
    : pointsRuler(network, costs, positions);
  const { routeFactor } = costs;
  if (routeFactor === 1 || weights?.kind === "matrix") return straight;
  return (u, v) => routeFactor * straight(u, v);
}

/** A route already has its bends, so the route factor does not apply. */
function routeLength(network: Network, costs: CostRule, route: readonly Position[]): number {
  const ruler = pointsRuler(network, costs, route);
  let length = 0;
  for (let point = 1; point < route.length; point++) length += ruler(point - 1, point);
  return length;
}

/** A listed link's length: its own, else along its route, else between its sites. */
export function linkMeasurer(
  network: Network,
  costs: CostRule,
): (link: Link) => number | undefined {
  const ruler = siteRuler(network, costs);
  return (link) => {
    if (link.length !== undefined && !costs.distance) return link.length;
    if (link.route && link.route.length > 1) return routeLength(network, costs, link.route);
    const ends = endIndices(network.sites, link);
    const length = ends ? ruler(...ends) : NaN;
    return Number.isNaN(length) ? undefined : length;
  };
}
