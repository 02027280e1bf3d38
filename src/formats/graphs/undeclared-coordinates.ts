import type { Position } from "../../network/model";
import type { Draft, DraftSite } from "../draft";

export const withinDegrees = ({ x, y }: Position): boolean =>
  Math.abs(x) <= 180 && Math.abs(y) <= 90;

/**
 * For formats that hold degrees and drawing positions in the same fields. Places on the globe
 * are within range and, unlike the points of a grid, are not all whole numbers.
 */
export function guessCoordinates(sites: readonly DraftSite[]): Draft["coordinates"] {
  const positions = sites.flatMap(({ position }) => position ?? []);
  if (positions.length === 0) return undefined;
  const onGrid = positions.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
  return positions.every(withinDegrees) && !onGrid ? "geographic" : "plane";
}
