/** The options that change a network by where its links run. */
import { designTopology, routeWords } from "../analysis";
import { NEAR_MISS_METRES, type NearMiss, nearMisses } from "../ground/near-misses";
import { sharedRoutes, withTrenchGroups } from "../ground/shared-routes";
import { routesWithin, splitLinks } from "../ground/split-link";
import { InputError } from "../network/input-error";
import type { Link, Network, Plan } from "../network/model";
import type { PlanOptions } from "../network/plan-options";
import { counted, listed } from "../text/words";

export function withRouteOptions(
  network: Network,
  { snap, sharedWithin }: PlanOptions,
  warnings: string[],
): Network {
  const split = snap ? splitWithin(network, snap, warnings) : network;
  return sharedWithin === undefined ? split : groupedWithin(split, sharedWithin, warnings);
}

/** The routes of tables and projects. Those of map layers were split as they were read. */
function splitWithin(network: Network, metres: number, warnings: string[]): Network {
  const misses = routesWithin(network, metres);
  if (misses.length === 0) return network;
  warnings.push(`Split routes in ${placesOf(network, misses)}.`);
  return splitLinks(network, misses);
}

function groupedWithin(network: Network, metres: number, warnings: string[]): Network {
  if (network.coordinates !== "geographic") {
    throw InputError.at(
      "--shared-within",
      "metres need latitudes and longitudes, and this network is on a plane.",
    );
  }
  const { routes, complete } = sharedRoutes(network, metres, false);
  if (!complete) {
    throw InputError.at(
      "--shared-within",
      "there are too many links to compare. List fewer, or give a shorter distance.",
    );
  }
  if (routes.length === 0) return network;
  const { linksOf } = routeWords(network);
  const names = listed(
    routes.map((route) => `(${linksOf(route)})`),
    3,
  );
  warnings.push(
    `Made risk groups of the links that run together in ${counted(routes.length, "place")}: ${names}.`,
  );
  return withTrenchGroups(network, routes);
}

export function nearMissWarnings(network: Network): string[] {
  const misses = nearMisses(network);
  if (misses.length === 0) return [];
  return [
    `Links pass within ${NEAR_MISS_METRES / 1000} km of a site without joining it, in ${placesOf(network, misses)}. ` +
      "--snap METRES splits them there, and audit lists them.",
  ];
}

function placesOf(network: Network, misses: readonly NearMiss[]): string {
  const { missed } = routeWords(network);
  return `${counted(misses.length, "place")}: ${listed(misses.map(missed), 3)}`;
}

/** Generated links are in no risk group, so a design may still lay two of them together. */
export function ungroupedWarnings(plan: Plan, design: readonly Link[], metres?: number): string[] {
  if (metres === undefined) return [];
  const topology = designTopology(plan, design);
  const { routes } = sharedRoutes(topology, metres);
  if (routes.length === 0) return [];
  const names = listed(routes.map(routeWords(topology).shared), 3);
  return [
    `--shared-within groups only listed links, and in this design ${names}. List those links, and solve again.`,
  ];
}
