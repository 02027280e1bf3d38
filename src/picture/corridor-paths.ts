import { type CorridorLine, positionsOf } from "../ground/corridor-lines";
import { type Box, boxAround, overlap, type Point } from "./geometry";
import { splitAtSeam } from "./link-lines";
import { type Projection, toDrawing } from "./projection";

export interface DrawnCorridor {
  readonly line: CorridorLine;
  readonly points: readonly Point[];
  readonly box: Box;
}

export const drawnCorridors = (
  lines: readonly CorridorLine[],
  projection: Projection,
): DrawnCorridor[] =>
  lines.flatMap((line) =>
    splitAtSeam(
      projection,
      positionsOf(line.points).map((position) => toDrawing(projection, position)),
    ).map((points) => ({ line, points, box: boxAround(points) })),
  );

/** Those that reach into the view, without the bends that are nearer than `detail` to the one before. */
export function corridorsInView(
  corridors: readonly DrawnCorridor[],
  view: Box,
  detail: number,
): Point[][] {
  return corridors
    .filter(({ box }) => overlap(box, view))
    .map(({ points }) => {
      let [last] = points;
      return points.filter((point, at) => {
        const isKept =
          at === 0 ||
          at === points.length - 1 ||
          Math.abs(point.x - last.x) + Math.abs(point.y - last.y) >= detail;
        if (isKept) last = point;
        return isKept;
      });
    });
}
