/** From positions to the flat surface that a network is drawn on, and back. */
import type { Network, Position } from "../network/model";
import { boxAround, type Point } from "./geometry";
import { centralMeridian, wrapLongitude } from "./meridian";

export type { Box, Point } from "./geometry";

/** Mercator for a geographic network, since it keeps shapes true at the scale of a country. */
export interface Projection {
  readonly coordinates: Network["coordinates"];
  /** The position that is drawn at (0, 0). The map is cut open at the meridian opposite it. */
  readonly centre: Position;
  /** Drawing units for one unit of x, or for one degree of longitude. */
  readonly scale: number;
}

/** How far a network reaches in drawing units, along its longer side. */
export const DRAWING_SPAN = 1000;

const RADIANS = Math.PI / 180;
const HIGHEST_LATITUDE = 85;
/** What is shown around a lone site, in degrees. */
const LONE_SITE_SPAN = 10;

/** Fits the network's sites into `DRAWING_SPAN`. */
export function projectionOf(network: Network): Projection {
  const { coordinates } = network;
  const geographic = coordinates === "geographic";
  const positions = network.sites.flatMap((site) => site.position ?? site.drawnAt ?? []);
  const meridian = geographic ? centralMeridian(network) : 0;
  const unscaled: Projection = { coordinates, centre: { x: meridian, y: 0 }, scale: 1 };
  if (positions.length === 0) return { ...unscaled, scale: geographic ? DRAWING_SPAN / 360 : 1 };

  const box = boxAround(positions.map((position) => toDrawing(unscaled, position)));
  const span = Math.max(box.right - box.left, box.bottom - box.top);
  const middle = toPosition(unscaled, {
    x: geographic ? 0 : (box.left + box.right) / 2,
    y: (box.top + box.bottom) / 2,
  });
  const loneSpan = geographic ? LONE_SITE_SPAN : DRAWING_SPAN;
  return { coordinates, centre: middle, scale: DRAWING_SPAN / (span || loneSpan) };
}

export function toDrawing({ coordinates, centre, scale }: Projection, { x, y }: Position): Point {
  if (coordinates === "plane") return { x: (x - centre.x) * scale, y: (centre.y - y) * scale };
  return { x: wrapLongitude(x - centre.x) * scale, y: (northing(centre.y) - northing(y)) * scale };
}

export function toPosition({ coordinates, centre, scale }: Projection, { x, y }: Point): Position {
  if (coordinates === "plane") return { x: centre.x + x / scale, y: centre.y - y / scale };
  return { x: wrapLongitude(centre.x + x / scale), y: latitudeAt(northing(centre.y) - y / scale) };
}

/** Mercator's y, in degrees of the equator. The poles, which it cannot show, go to its edge. */
function northing(latitude: number): number {
  const shown = Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, latitude));
  return Math.asinh(Math.tan(shown * RADIANS)) / RADIANS;
}

function latitudeAt(north: number): number {
  return Math.atan(Math.sinh(north * RADIANS)) / RADIANS;
}
