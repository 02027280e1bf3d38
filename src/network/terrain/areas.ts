/** Many polygons, each with a meaning, to be asked what lies at a point and where a step meets them. */
import Flatbush from "flatbush";
import type { Position } from "../model";
import type { Bounds } from "./atlas";
import { Outline, type Ring } from "./outline";

export interface Area<Meaning> {
  readonly meaning: Meaning;
  readonly rings: () => readonly Ring[];
  /** With these, the rings are not asked for until something comes near. */
  readonly bounds?: Bounds;
}

/** From -180 to 180: of a longitude, or of a step that goes the short way round. */
export const wrapped = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

/** With no jump at the antimeridian. A ring that goes round the globe is closed over its pole. */
function unbroken(ring: Ring): Ring {
  if (ring.every(({ x }, at) => Math.abs(x - ring[(at + 1) % ring.length].x) <= 180)) return ring;
  const points: Position[] = [ring[0]];
  for (const { x, y } of [...ring.slice(1), ring[0]]) {
    const turns = Math.round((points[points.length - 1].x - x) / 360);
    points.push({ x: x + 360 * turns, y });
  }
  const [first, last] = [points[0], points[points.length - 1]];
  if (first.x === last.x) return points;
  const pole = first.y < 0 ? -90 : 90;
  return [...points, { x: last.x, y: pole }, { x: first.x, y: pole }];
}

/** What sticks out past the antimeridian comes in again at the other side. */
function onFlatMap(ring: Ring): Ring[] {
  const whole = unbroken(ring);
  const shifted = (by: number): Ring => whole.map(({ x, y }) => ({ x: x + by, y }));
  return [
    whole,
    ...(whole.some(({ x }) => x > 180) ? [shifted(-360)] : []),
    ...(whole.some(({ x }) => x < -180) ? [shifted(360)] : []),
  ];
}

/** In degrees. */
const CELL_MARGIN = 0.5;

export class Areas<Meaning> {
  private readonly outlines: (Outline | undefined)[];
  private readonly boxes: Flatbush;
  /** The areas near each square degree that has been asked about. */
  private readonly cells = new Map<number, readonly number[]>();

  /** There must be at least one area. On the globe, edges are straight in longitude and latitude. */
  constructor(
    private readonly areas: readonly Area<Meaning>[],
    private readonly isOnGlobe: boolean,
  ) {
    this.outlines = areas.map(() => undefined);
    this.boxes = new Flatbush(areas.length);
    areas.forEach(({ bounds }, area) => this.boxes.add(...(bounds ?? this.outlineOf(area).bounds)));
    this.boxes.finish();
  }

  at(position: Position): Meaning[] {
    const { y } = position;
    const x = this.isOnGlobe ? wrapped(position.x) : position.x;
    const meanings: Meaning[] = [];
    for (const area of this.near(x, y, 0, 0)) {
      if (this.outlineOf(area).contains(x, y)) meanings.push(this.areas[area].meaning);
    }
    return meanings;
  }

  /** Adds how far along the step each edge meets it, as a share. */
  addCrossings(from: Position, to: Position, shares: number[]): void {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    if (!this.isOnGlobe) return this.addAlong(from.x, from.y, dx, dy, shares);
    const [x, east] = [wrapped(from.x), wrapped(dx)];
    this.addAlong(x, from.y, east, dy, shares);
    if (Math.abs(x + east) >= 180) this.addAlong(x - 360 * Math.sign(x), from.y, east, dy, shares);
  }

  private outlineOf(area: number): Outline {
    const known = this.outlines[area];
    if (known) return known;
    const rings = this.areas[area].rings();
    return (this.outlines[area] = new Outline(this.isOnGlobe ? rings.flatMap(onFlatMap) : rings));
  }

  private addAlong(x: number, y: number, dx: number, dy: number, shares: number[]): void {
    for (const area of this.near(x, y, dx, dy))
      this.outlineOf(area).addCrossings(x, y, dx, dy, shares);
  }

  /** At least the areas whose boxes a step meets. A solve takes many short steps through each cell. */
  private near(x: number, y: number, dx: number, dy: number): readonly number[] {
    const [midX, midY] = [x + dx / 2, y + dy / 2];
    const reach = Math.max(Math.abs(dx), Math.abs(dy)) / 2;
    if (!this.isOnGlobe || reach > CELL_MARGIN) {
      return this.boxes.search(
        Math.min(x, x + dx),
        Math.min(y, y + dy),
        Math.max(x, x + dx),
        Math.max(y, y + dy),
      );
    }
    const [west, south] = [Math.floor(midX), Math.floor(midY)];
    const cell = 256 * west + south;
    let areas = this.cells.get(cell);
    if (!areas) {
      areas = this.boxes.search(
        west - CELL_MARGIN,
        south - CELL_MARGIN,
        west + 1 + CELL_MARGIN,
        south + 1 + CELL_MARGIN,
      );
      this.cells.set(cell, areas);
    }
    return areas;
  }
}
