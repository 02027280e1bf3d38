/** Values that no network may hold. Each function says what is wrong, or nothing. */
import type { Range } from "../text/typed";
import { formatNumber } from "../text/words";
import {
  type Amount,
  type Fields,
  LINK_AMOUNTS,
  LINK_FIELDS,
  SITE_AMOUNTS,
  SITE_FIELDS,
} from "./fields";
import type { Link, Network, Position, Site } from "./model";

export function rangeFault(
  label: string,
  value: number | undefined,
  range: Range = {},
): string | undefined {
  const { min = 0, max = Number.MAX_VALUE, integer } = range;
  if (value === undefined) return undefined;
  if (value >= min && value <= max && (!integer || Number.isInteger(value))) return undefined;
  const most = max < 1e9 ? formatNumber(max) : max.toExponential().replace("+", "");
  const upTo = range.max === undefined ? "up" : `to the limit of ${most}`;
  const cause = value < 0 ? `${label} of ${value} is negative` : `${label} is ${value}`;
  return `${cause}. Make it a ${integer ? "whole " : ""}number from ${min} ${upTo}.`;
}

function amountFault<Item>(
  fields: Fields<Item>,
  keys: readonly Amount<Item>[],
  item: Partial<Item>,
): string | undefined {
  for (const key of keys) {
    const value = item[key];
    const fault =
      typeof value === "number" && rangeFault(fields[key].label, value, fields[key].range);
    if (fault) return `the ${fault}`;
  }
  return undefined;
}

export const siteFault = (site: Partial<Site>): string | undefined =>
  site.id === ""
    ? "the site has no id. Give it one."
    : amountFault(SITE_FIELDS, SITE_AMOUNTS, site);

/** Without `coordinates`, a route may be anywhere. */
export function linkFault(
  link: Partial<Link>,
  coordinates?: Network["coordinates"],
): string | undefined {
  const stray = link.route?.find((point) => positionFault(point, coordinates) !== undefined);
  return (
    amountFault(LINK_FIELDS, LINK_AMOUNTS, link) ??
    (stray && `on the route, ${positionFault(stray, coordinates)}`)
  );
}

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
