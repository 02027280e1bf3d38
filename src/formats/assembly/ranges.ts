/** Values that no network may hold. Each function says what is wrong, or nothing. */
import { LIMITS } from "../../network/limits";
import type { Link, Network, Position, Site } from "../../network/model";

const isWhole = (value: number, most: number): boolean =>
  Number.isInteger(value) && value >= 0 && value <= most;

export function positionFault(
  { x, y }: Position,
  coordinates: Network["coordinates"] | undefined,
): string | undefined {
  if (!Number.isFinite(x) || !Number.isFinite(y)) return "the position is not a pair of numbers.";
  // Some maps of the Pacific count longitudes from 0 to 360.
  if (coordinates !== "geographic" || (Math.abs(y) <= 90 && Math.abs(x) <= 360)) return undefined;
  return Math.abs(x) <= 90 && Math.abs(y) <= 360
    ? `a latitude of ${y} is past 90, so latitude and longitude look the wrong way round. Swap them.`
    : `latitude ${y} and longitude ${x} are nowhere on Earth. Give degrees, or x and y on a plane.`;
}

export function siteFault({ id, paths, maxLinks }: Site): string | undefined {
  if (id === "") return "the site has no id. Give it one.";
  if (paths !== undefined && !isWhole(paths, LIMITS.k)) {
    return `paths is ${paths}. Make it a whole number from 0 to the limit of ${LIMITS.k}.`;
  }
  if (maxLinks !== undefined && !isWhole(maxLinks, Infinity)) {
    return `max links is ${maxLinks}. Make it a whole number from 0 up.`;
  }
  return undefined;
}

export function linkFault(
  { cost, length, route }: Pick<Link, "cost" | "length" | "route">,
  coordinates: Network["coordinates"] | undefined,
): string | undefined {
  if (cost !== undefined && !(cost >= 0 && cost <= LIMITS.cost)) {
    const limit = LIMITS.cost.toExponential().replace("+", "");
    const cause = cost < 0 ? "negative" : "out of range";
    return `the cost of ${cost} is ${cause}. Make it a number from 0 to the limit of ${limit}.`;
  }
  if (length !== undefined && !(length >= 0 && Number.isFinite(length))) {
    return `the length is ${length}. Make it a number from 0 up.`;
  }
  const stray = route?.find((point) => positionFault(point, coordinates) !== undefined);
  return stray && `on the route, ${positionFault(stray, coordinates)}`;
}
