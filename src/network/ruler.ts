import type { Position } from "./model";

/**
 * The length between two of a list of points, by their indices, or NaN where it is unknown. A solve
 * calls it for all pairs many times over, so a ruler reads typed arrays and allocates nothing.
 */
export type Ruler = (u: number, v: number) => number;

export type Points = readonly (Position | undefined)[];

export const columnOf = (points: Points, read: (point: Position) => number): Float64Array =>
  Float64Array.from(points, (point) => (point ? read(point) : NaN));

export function planeRuler(points: Points): Ruler {
  const x = columnOf(points, (point) => point.x);
  const y = columnOf(points, (point) => point.y);
  return (u, v) => {
    const dx = x[u] - x[v];
    const dy = y[u] - y[v];
    return Math.sqrt(dx * dx + dy * dy);
  };
}
