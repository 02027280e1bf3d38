/** Well-known text, in which GIS tools keep a geometry in one cell: LINESTRING (2.35 48.85, 4.83 45.76). */
import type { Position } from "../../network/model";
import { parseDecimal } from "../../text/numbers";

/** Also the MULTI form with a single part. Heights are dropped. */
export function parseWkt(type: "POINT" | "LINESTRING", text: string): Position[] | undefined {
  const match = /^(?:SRID=\d+;)?(?:MULTI)?(POINT|LINESTRING) ?Z?M? ?\(\(?([^()]*)\)\)?$/i.exec(
    text,
  );
  if (match?.[1].toUpperCase() !== type) return undefined;
  const points: Position[] = [];
  for (const pair of match[2].split(",")) {
    const [x, y] = pair.trim().split(/\s+/).map(parseDecimal);
    if (x === undefined || y === undefined) return undefined;
    points.push({ x, y });
  }
  return points.length >= (type === "POINT" ? 1 : 2) ? points : undefined;
}

export const routeWkt = (route: readonly Position[]): string =>
  `LINESTRING (${route.map(({ x, y }) => `${x} ${y}`).join(", ")})`;

export const LONGEST_CELL = 32_767;

/** Excel refuses a workbook with a longer text in it. */
export const fitsCell = (route: readonly Position[] = []): boolean =>
  routeWkt(route).length <= LONGEST_CELL;
