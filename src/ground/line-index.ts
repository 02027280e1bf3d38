/** Finds the nearest point of a set of lines. */
import Flatbush from "flatbush";
import type { Network, Position } from "../network/model";

export interface PointOnLine {
  readonly line: number;
  /** How far along: the number of the segment, and the share of it. */
  readonly along: number;
  readonly position: Position;
  /** In metres on the globe, and otherwise in the plane's own unit. */
  readonly distance: number;
}

const METRES_PER_DEGREE = 111_195;

export class LineIndex {
  private readonly boxes: Flatbush;
  private readonly lineOf: Int32Array;
  private readonly segmentOf: Int32Array;

  /** Each line is x, y, x, y and so on. There is at least one. */
  constructor(
    private readonly lines: readonly (readonly number[])[],
    private readonly coordinates: Network["coordinates"],
  ) {
    const count = lines.reduce((sum, line) => sum + line.length / 2 - 1, 0);
    this.boxes = new Flatbush(count);
    this.lineOf = new Int32Array(count);
    this.segmentOf = new Int32Array(count);
    lines.forEach((points, line) => {
      for (let at = 0; at + 2 < points.length; at += 2) {
        const [x, y, toX, toY] = [points[at], points[at + 1], points[at + 2], points[at + 3]];
        const box = this.boxes.add(
          Math.min(x, toX),
          Math.min(y, toY),
          Math.max(x, toX),
          Math.max(y, toY),
        );
        this.lineOf[box] = line;
        this.segmentOf[box] = at / 2;
      }
    });
    this.boxes.finish();
  }

  nearest(from: Position): PointOnLine {
    // The nearest box need not hold the nearest line, but it tells how far to look.
    const guess = this.nearestOn(this.boxes.neighbors(from.x, from.y, 1)[0], from);
    return this.within(from, guess.distance)[0] ?? guess;
  }

  /** The nearest point of each segment in reach, the nearest first. */
  within(from: Position, reach: number): PointOnLine[] {
    const [across, up] = this.scaleAt(from).map((scale) => reach / scale);
    return this.boxes
      .search(from.x - across, from.y - up, from.x + across, from.y + up)
      .map((box) => this.nearestOn(box, from))
      .filter(({ distance }) => distance <= reach)
      .sort((a, b) => a.distance - b.distance || a.line - b.line || a.along - b.along);
  }

  private scaleAt({ y }: Position): [number, number] {
    if (this.coordinates === "plane") return [1, 1];
    return [METRES_PER_DEGREE * Math.max(1e-6, Math.cos((y * Math.PI) / 180)), METRES_PER_DEGREE];
  }

  private nearestOn(box: number, from: Position): PointOnLine {
    const [line, segment] = [this.lineOf[box], this.segmentOf[box]];
    const [x, y, toX, toY] = this.lines[line].slice(2 * segment, 2 * segment + 4);
    const [across, up] = this.scaleAt(from);
    const [dx, dy] = [(toX - x) * across, (toY - y) * up];
    const foot = ((from.x - x) * across * dx + (from.y - y) * up * dy) / (dx * dx + dy * dy || 1);
    const share = Math.max(0, Math.min(1, foot));
    const position =
      share === 1 ? { x: toX, y: toY } : { x: x + share * (toX - x), y: y + share * (toY - y) };
    const distance = Math.hypot((position.x - from.x) * across, (position.y - from.y) * up);
    return { line, along: segment + share, position, distance };
  }
}
