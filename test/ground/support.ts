import type { Link, Network, Position } from "../../src/network/model";

export const KM = 1 / 111.19493;

/** So many km east and north of a point on the equator. */
export const at = (east: number, north = 0): Position => ({ x: 30 + east * KM, y: north * KM });

export const networkOf = (sites: Record<string, Position>, links: Link[]): Network => ({
  coordinates: "geographic",
  sites: Object.entries(sites).map(([id, position]) => ({ id, position })),
  links,
});

/** Its id is its two ends, a letter each, and then anything. */
export const link = (id: string, route?: Position[], more: Partial<Link> = {}): Link => ({
  id,
  source: id[0],
  target: id[1],
  ...(route && { route }),
  ...more,
});
