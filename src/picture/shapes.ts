import type { SiteShape } from "./palette";

const CROSS_ARM = [
  [0, -0.42],
  [0.58, -1],
  [1, -0.58],
];
const quarterTurns = (corners: number[][]): number[][] => [
  ...corners,
  ...corners.map(([x, y]) => [-y, x]),
  ...corners.map(([x, y]) => [-x, -y]),
  ...corners.map(([x, y]) => [y, -x]),
];

/** The corners of each shape, at a radius of 1. */
export const CORNERS: Record<Exclude<SiteShape, "circle">, number[][]> = {
  square: quarterTurns([[0.8, 0.8]]),
  diamond: quarterTurns([[0, 1]]),
  cross: quarterTurns(CROSS_ARM),
  triangle: [
    [0, -1],
    [0.95, 0.7],
    [-0.95, 0.7],
  ],
};
