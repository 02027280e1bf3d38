import type { Position } from "../network/model";
import type { Point } from "./geometry";
import { toDrawing, type Projection } from "./projection";

/**
 * The line of a link between its sites as they are drawn, along its route if it has one. It comes
 * in one piece, unless it leaves one edge of the world map and comes back at the other.
 */
export function linkLines(
  projection: Projection,
  from: Point,
  to: Point,
  route: readonly Position[] = [],
): Point[][] {
  const bends = route.slice(1, -1).map((position) => toDrawing(projection, position));
  return splitAtSeam(projection, [from, ...bends, to]);
}

/** Each step of the line goes the short way round the globe. */
export function splitAtSeam(projection: Projection, line: readonly Point[]): Point[][] {
  if (projection.coordinates === "plane") return [[...line]];
  const halfWorld = 180 * projection.scale;
  const pieces = [line.slice(0, 1)];
  for (let index = 1; index < line.length; index++) {
    const [from, to] = [line[index - 1], line[index]];
    if (Math.abs(to.x - from.x) > halfWorld) {
      const edge = Math.sign(from.x) * halfWorld;
      const share = (edge - from.x) / (to.x + 2 * edge - from.x) || 0;
      const y = from.y + share * (to.y - from.y);
      pieces[pieces.length - 1].push({ x: edge, y });
      pieces.push([{ x: -edge, y }]);
    }
    pieces[pieces.length - 1].push(to);
  }
  return pieces;
}
