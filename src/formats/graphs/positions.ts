import type { Network, Position } from "../../network/model";
import { parseDecimal } from "../../text/numbers";
import { asObject, isList } from "../syntax/json";

function asCoordinate(value: unknown): number | undefined {
  if (typeof value === "string") return parseDecimal(value.trim());
  return typeof value === "number" && Number.isFinite(value) ? value : undefined;
}

/** From `[x, y]` or `{ x, y }`. A height is dropped. */
export function asPosition(value: unknown): Position | undefined {
  const x = asCoordinate(isList(value) ? value[0] : asObject(value).x);
  const y = asCoordinate(isList(value) ? value[1] : asObject(value).y);
  return x === undefined || y === undefined ? undefined : { x, y };
}

export const asCoordinates = ({ x, y }: Position): [number, number] => [x, y];

export const withinDegrees = ({ x, y }: Position): boolean =>
  Math.abs(x) <= 180 && Math.abs(y) <= 90;

/**
 * For formats that hold degrees and drawing positions in the same fields. Places on the globe are
 * within range. They are not all whole numbers, like a grid, nor all within 1 of 0, like a layout.
 */
export function guessCoordinates(
  sites: readonly { readonly position?: Position }[],
): Network["coordinates"] | undefined {
  const positions = sites.flatMap(({ position }) => position ?? []);
  if (positions.length === 0) return undefined;
  const isGrid = positions.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
  const isLayout = positions.every(({ x, y }) => Math.abs(x) <= 1 && Math.abs(y) <= 1);
  return positions.every(withinDegrees) && !isGrid && !isLayout ? "geographic" : "plane";
}
