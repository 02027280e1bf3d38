/** Google Earth draws a long step as a great circle, where a GIS draws it straight in degrees. */
import type { Position } from "../network/model";
import { EARTH_RADIUS_KM, RADIANS } from "./surface";

type Vector = readonly [number, number, number];

const vectorOf = ({ x, y }: Position): Vector => [
  Math.cos(y * RADIANS) * Math.cos(x * RADIANS),
  Math.cos(y * RADIANS) * Math.sin(x * RADIANS),
  Math.sin(y * RADIANS),
];

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** A generous bound, in km, on how far the two ways of drawing a step of this length part. */
export function bulgeOf(a: Position, b: Position, length: number): number {
  const latitude = Math.min(85, Math.max(Math.abs(a.y), Math.abs(b.y)));
  return Math.min(length, (length ** 2 * Math.tan(latitude * RADIANS)) / (4 * EARTH_RADIUS_KM));
}

/** The point of the arc from `a` to `b` that is abreast of `place`, if there is one. */
export function footOnArc(a: Position, b: Position, place: Position): Position | undefined {
  const [from, to] = [vectorOf(a), vectorOf(b)];
  const pole = cross(from, to);
  const foot = cross(cross(pole, vectorOf(place)), pole);
  if (dot(cross(from, foot), pole) <= 0 || dot(cross(foot, to), pole) <= 0) return undefined;
  const [x, y, z] = foot;
  return { x: Math.atan2(y, x) / RADIANS, y: Math.atan2(z, Math.hypot(x, y)) / RADIANS };
}
