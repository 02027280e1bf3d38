/** Measuring and cutting lines, in km on the globe or in a plane's own unit. */
import type { Link, Network, Position, Site } from "../network/model";
import { siteIndices } from "../network/site-indices";

export type Route = readonly Position[];

export const RADIANS = Math.PI / 180;
export const EARTH_RADIUS_KM = 6371;
export const KM_PER_DEGREE = EARTH_RADIUS_KM * RADIANS;

export interface Surface {
  readonly isGlobe: boolean;
  readonly distance: (a: Position, b: Position) => number;
  /** From one x to another, the short way round. */
  eastward(from: number, to: number): number;
  /** The length of a unit of x and of a unit of y, at this y. */
  readonly scaleAt: (y: number) => readonly [number, number];
}

const GLOBE: Surface = {
  isGlobe: true,
  distance(a, b) {
    const north = Math.sin(((b.y - a.y) * RADIANS) / 2);
    const east = Math.sin(((b.x - a.x) * RADIANS) / 2);
    const squared = north ** 2 + Math.cos(a.y * RADIANS) * Math.cos(b.y * RADIANS) * east ** 2;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, Math.abs(squared))));
  },
  eastward: (from, to) => to - from - 360 * Math.round((to - from) / 360),
  scaleAt: (y) => [KM_PER_DEGREE * Math.max(1e-6, Math.cos(y * RADIANS)), KM_PER_DEGREE],
};

const PLANE: Surface = {
  isGlobe: false,
  distance: (a, b) => Math.hypot(a.x - b.x, a.y - b.y),
  eastward: (from, to) => to - from,
  scaleAt: () => [1, 1],
};

export const surfaceOf = (coordinates: Network["coordinates"] | undefined): Surface =>
  coordinates === "geographic" ? GLOBE : PLANE;

/** How far along the route each of its points is. */
export function milestones(surface: Surface, route: Route): number[] {
  let along = 0;
  return route.map((point, at) => (along += at > 0 ? surface.distance(route[at - 1], point) : 0));
}

export const routeLength = (surface: Surface, route: Route): number =>
  milestones(surface, route)[route.length - 1];

export function pointBetween(surface: Surface, a: Position, b: Position, share: number): Position {
  if (share <= 0) return a;
  if (share >= 1) return b;
  const x = a.x + share * surface.eastward(a.x, b.x);
  const crossesSeam = surface.isGlobe && Math.abs(b.x - a.x) > 180;
  return { x: crossesSeam ? surface.eastward(0, x) : x, y: a.y + share * (b.y - a.y) };
}

/** A point of a route, and how far along the route it is. */
export interface Stop {
  readonly along: number;
  readonly point: Position;
}

/** The index of the first milestone past `along`. */
function firstPast(marks: readonly number[], along: number): number {
  let [low, high] = [0, marks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (marks[middle] <= along) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function stopAt(
  surface: Surface,
  route: Route,
  marks: readonly number[],
  along: number,
): Stop {
  const next = Math.min(firstPast(marks, along), route.length - 1);
  const share = (along - marks[next - 1]) / (marks[next] - marks[next - 1]) || 0;
  return { along, point: pointBetween(surface, route[next - 1], route[next], share) };
}

export function routeBetween(route: Route, marks: readonly number[], from: Stop, to: Stop): Route {
  const [first, end] = [firstPast(marks, from.along), firstPast(marks, to.along)];
  const bends = route.slice(first, end).filter((_, at) => marks[first + at] < to.along);
  return [from.point, ...bends, to.point];
}

/** An estimate says nothing of what lies near. */
export const knownPosition = (site: Site | undefined): Position | undefined =>
  site?.estimated ? undefined : site?.position;

/** A link's route, or else the straight line between its sites. */
export function courseOf(link: Link, sites: readonly Site[]): Route | undefined {
  if (link.route && link.route.length > 1) return link.route;
  const indices = siteIndices(sites);
  const [from, to] = [link.source, link.target].map((id) =>
    knownPosition(sites[indices.get(id) ?? -1]),
  );
  return from && to && [from, to];
}
