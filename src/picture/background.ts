import type { Background, Position } from "../network/model";
import { pathData, type Point } from "./geometry";
import { splitAtSeam } from "./link-lines";
import { toDrawing, type Projection } from "./projection";

/** SVG path data in drawing coordinates. */
export interface BackgroundPaths {
  /** To be filled by the even-odd rule, which leaves the holes open. */
  readonly areas: string;
  readonly lines: string;
  /** Strokes of no length, which round caps turn into dots. */
  readonly points: string;
}

export function backgroundPaths(background: Background, projection: Projection): BackgroundPaths {
  const drawn = (line: readonly Position[]): Point[] =>
    line.map((position) => toDrawing(projection, position));
  const pieces = (line: readonly Position[]): Point[][] => splitAtSeam(projection, drawn(line));
  return {
    areas: pathData(background.areas.flat().flatMap(pieces), true),
    lines: pathData(background.lines.flatMap(pieces)),
    points: pathData(drawn(background.points).map((point) => [point, point])),
  };
}
