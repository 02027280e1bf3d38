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

const SHARES_COMPARED = [0.1, 0.3, 0.5, 0.7, 0.9];

/** How far two routes between the same ends stray from each other, as a share of their length. */
export function routesApart(a: readonly Position[], b: readonly Position[]): number {
  const [first, second] = [stations(a), stations(b)];
  const gaps = first.points.map(({ x, y }, at) =>
    Math.hypot(x - second.points[at].x, y - second.points[at].y),
  );
  return Math.max(...gaps) / (Math.max(first.length, second.length) || 1);
}

function stations(route: readonly Position[]): { points: Position[]; length: number } {
  const run = [0];
  for (let at = 1; at < route.length; at++) {
    run.push(
      run[at - 1] + Math.hypot(route[at].x - route[at - 1].x, route[at].y - route[at - 1].y),
    );
  }
  const length = run[route.length - 1];
  const points = SHARES_COMPARED.map((share) => {
    const at = run.findIndex((sofar) => sofar > share * length);
    if (at < 0) return route[0];
    const [from, to] = [route[at - 1], route[at]];
    const part = (share * length - run[at - 1]) / (run[at] - run[at - 1]);
    return { x: from.x + part * (to.x - from.x), y: from.y + part * (to.y - from.y) };
  });
  return { points, length };
}
