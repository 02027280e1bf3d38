import { routeLength, surfaceOf } from "../../ground/surface";
import { counted } from "../../text/words";
import type { LooseLink } from "../draft";

/** Such lengths are often rounded, or a little out of date. */
const LEEWAY = 0.15;

/** A GIS measures a layer in its own unit, even where that is degrees. */
export function withoutDegreeLengths(
  links: readonly LooseLink[],
  warnings: string[],
): readonly LooseLink[] {
  const stated = links.filter(({ length, route }) => length !== undefined && route);
  const inDegrees = stated.filter(({ length = 0, route = [] }) => {
    const degrees = routeLength(surfaceOf("plane"), route);
    const km = routeLength(surfaceOf("geographic"), route);
    return Math.abs(length - degrees) < LEEWAY * degrees && length < km / 30;
  });
  if (2 * inDegrees.length <= stated.length) return links;
  // One link may match by chance.
  if (inDegrees.length === 1) {
    warnings.push(
      `The length of ${inDegrees[0].place} is read as km, but by its line it is degrees. If so, remove it.`,
    );
    return links;
  }
  warnings.push(
    `Measured ${counted(stated.length, "link")} along the line, since the lengths given are in degrees.`,
  );
  return links.map((link) => (link.route ? { ...link, length: undefined } : link));
}
