/** Cytoscape gives a link's bends relative to the straight line between its ends. */
import type { Point } from "../../../src/picture/geometry";

export interface Bends {
  /** How far along the straight line each bend is, from 0 to 1. */
  readonly weights: readonly number[];
  /** How far to its side, in pixels. */
  readonly distances: readonly number[];
}

/** Bends closer together than this many pixels cannot be told apart. */
const FINEST_STEP = 2;

export function bendsOf(line: readonly Point[]): Bends {
  const [from, to] = [line[0], line[line.length - 1]];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const bends = length === 0 ? [] : thinned(line).slice(1);
  return {
    weights: bends.map(({ x, y }) => ((x - from.x) * dx + (y - from.y) * dy) / length ** 2),
    distances: bends.map(({ x, y }) => ((y - from.y) * dx - (x - from.x) * dy) / length),
  };
}

function thinned(line: readonly Point[]): Point[] {
  const kept = [line[0]];
  for (const point of line.slice(1, -1)) {
    const last = kept[kept.length - 1];
    if (Math.hypot(point.x - last.x, point.y - last.y) >= FINEST_STEP) kept.push(point);
  }
  return kept;
}
