/** A design along corridors branches at junctions that are no sites of the network. Its links tell where they are. */
import type { Link, Position, Site } from "./model";
import { siteIndices } from "./site-indices";

const PREFIX = "junction:";

export const junctionId = ({ x, y }: Position): string => `${PREFIX}${x},${y}`;

export const isJunctionId = (id: string): boolean => id.startsWith(PREFIX);

/** From a site to the corridors. It is paid for, and fails only with its site. */
export const isDrop = ({ source, target }: Pick<Link, "source" | "target">): boolean =>
  source === target;

/** The very same network if the links end at no junction. They are numbered as the links come to them. */
export function withJunctions<Sited extends { readonly sites: readonly Site[] }>(
  network: Sited,
  links: readonly Link[],
): Sited {
  const junctions = new Map<string, Site>();
  const add = (id: string, position: Position | undefined): void => {
    if (!isJunctionId(id) || junctions.has(id) || siteIndices(network.sites).has(id)) return;
    junctions.set(id, { id, name: `Junction ${junctions.size + 1}`, position, paths: 0 });
  };
  for (const { source, target, route } of links) {
    if (!route) continue;
    add(source, route[0]);
    add(target, route.at(-1));
  }
  return junctions.size === 0
    ? network
    : { ...network, sites: [...network.sites, ...junctions.values()] };
}

/** With more than this, and more than there are other sites, optional junctions are a street plan. */
const MOST_JUNCTIONS_OF_NOTE = 50;

/** The junctions that mean nothing to a reader, who thinks of the sites and the routes between them. */
export function waypointsOf({ sites }: { readonly sites: readonly Site[] }): Set<string> {
  const optional = sites.filter(({ paths, hub }) => paths === 0 && !hub).map(({ id }) => id);
  const own = optional.filter((id) => !isJunctionId(id));
  const areStreets = own.length > Math.max(MOST_JUNCTIONS_OF_NOTE, sites.length - optional.length);
  return new Set(areStreets ? optional : optional.filter(isJunctionId));
}
