/** What positions reveal about the links between them. */
import { geodesicKm } from "../../network/geodesic";
import type { Link, Network, Position } from "../../network/model";
import { endIndices, siteIndices } from "../../network/site-indices";

/** Lengths are rounded, and a site may be marked a little off. */
const SHORTEST_SHARE = 0.9;
/** How much better a route must fit backward before it is turned round. */
const CLEARLY = 10;

/**
 * Below 90° of longitude a swap leaves every number in range. It still shows in links that are
 * shorter than the straight line between their sites, and would not be if it were undone.
 */
export function looksSwapped({ coordinates, sites, links }: Network): boolean {
  if (coordinates !== "geographic") return false;
  if (sites.some(({ position }) => position && Math.abs(position.x) > 90)) return false;
  const isTooShort = (link: Link, place: (position: Position) => Position): boolean => {
    if (!link.length) return false;
    const [a, b] = endIndices(sites, link)?.map((index) => sites[index].position) ?? [];
    return Boolean(a && b && link.length < SHORTEST_SHARE * geodesicKm(place(a), place(b)));
  };
  const swapped = ({ x, y }: Position): Position => ({ x: y, y: x });
  if (links.some((link) => isTooShort(link, swapped))) return false;
  return links.filter((link) => isTooShort(link, (position) => position)).length >= 2;
}

/** A line in a GIS runs whichever way it was drawn, but a route runs from source to target. */
export function withRoutesForward({ sites, links }: Pick<Network, "sites" | "links">): Link[] {
  const indices = siteIndices(sites);
  const positionOf = (id: string): Position | undefined => sites[indices.get(id) ?? -1]?.position;
  const gap = (a?: Position, b?: Position): number =>
    a && b ? Math.hypot(a.x - b.x, a.y - b.y) : NaN;
  return links.map((link) => {
    const { route } = link;
    if (!route) return link;
    const [source, target] = [positionOf(link.source), positionOf(link.target)];
    const forward = gap(source, route[0]) + gap(target, route.at(-1));
    const backward = gap(target, route[0]) + gap(source, route.at(-1));
    return CLEARLY * backward < forward ? { ...link, route: route.toReversed() } : link;
  });
}
