/** Finds the points and straight steps that may lie near another, across the antimeridian too. */
import Flatbush from "flatbush";
import type { Position } from "../network/model";
import type { Surface } from "./surface";

/** The two ends of a step, which may be one point, and the room to leave around it. */
export type Extent = readonly [from: Position, to: Position, margin: number];

export class BoxIndex {
  private readonly tree: Flatbush | undefined;

  constructor(
    private readonly surface: Surface,
    extents: readonly Extent[],
  ) {
    if (extents.length === 0) return;
    this.tree = new Flatbush(extents.length);
    for (const extent of extents) this.tree.add(...this.boxOf(extent));
    this.tree.finish();
  }

  /** The indices of the extents whose boxes touch this one's, in no order. */
  touching(extent: Extent): number[] {
    const { tree } = this;
    if (!tree) return [];
    const [west, south, east, north] = this.boxOf(extent);
    const found = tree.search(west, south, east, north);
    if (!this.surface.isGlobe) return found;
    const beyond = [-360, 360]
      .filter((turn) => west + turn <= tree.maxX && east + turn >= tree.minX)
      .flatMap((turn) => tree.search(west + turn, south, east + turn, north));
    return beyond.length === 0 ? found : [...new Set([...found, ...beyond])];
  }

  private boxOf([from, to, margin]: Extent): [number, number, number, number] {
    const { surface } = this;
    const start = surface.eastward(0, from.x);
    const end = start + surface.eastward(from.x, to.x);
    const [perX, perY] = surface.scaleAt(Math.max(Math.abs(from.y), Math.abs(to.y)));
    return [
      Math.min(start, end) - margin / perX,
      Math.min(from.y, to.y) - margin / perY,
      Math.max(start, end) + margin / perX,
      Math.max(from.y, to.y) + margin / perY,
    ];
  }
}

export interface Neighbour {
  readonly index: number;
  readonly gap: number;
}

/** Finds the points within some reach of a place, the nearest first. */
export function pointFinder(
  surface: Surface,
  points: readonly Position[],
): (place: Position, reach: number) => Neighbour[] {
  const boxes = new BoxIndex(
    surface,
    points.map((point) => [point, point, 0]),
  );
  return (place, reach) =>
    boxes
      .touching([place, place, reach])
      .map((index) => ({ index, gap: surface.distance(place, points[index]) }))
      .filter(({ gap }) => gap <= reach)
      .sort((a, b) => a.gap - b.gap || a.index - b.index);
}
