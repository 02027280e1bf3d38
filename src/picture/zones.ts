/** Zones as the map and the pictures draw them. */
import type { Position, Zone } from "../network/model";
import { wrapped } from "../network/terrain/areas";
import { formatFactor } from "../network/terrain/words";
import { boxAround, pathData, type Box, type Point } from "./geometry";
import { textWidth } from "./labels";
import type { ZonePaint } from "./palette";
import { toDrawing, type Projection } from "./projection";

/** One area of a zone, in drawing coordinates. Each is filled by itself, as areas may overlap. */
export interface ZoneMark {
  readonly paint: ZonePaint;
  /** SVG path data, to be filled by the even-odd rule. */
  readonly path: string;
  readonly box: Box;
  readonly label: string;
}

const LEGEND: Readonly<Record<ZonePaint, string>> = {
  dear: "Dearer ground",
  forbidden: "Forbidden ground",
};

/** In degrees. */
const LONGEST_STRAIGHT = 0.5;

export const paintOf = ({ factor }: Zone): ZonePaint => (factor === "forbidden" ? factor : "dear");

export const zoneEntries = (zones: readonly Zone[] = []): { label: string; zone: ZonePaint }[] =>
  [...new Set(zones.map(paintOf))].sort().map((zone) => ({ label: LEGEND[zone], zone }));

/** An edge is straight in longitude and latitude, and so a long one is a curve on Mercator's map. */
const curved = (ring: readonly Position[]): Position[] =>
  ring.flatMap((from, at) => {
    const to = ring[(at + 1) % ring.length];
    const [dx, dy] = [wrapped(to.x - from.x), to.y - from.y];
    const length = Math.max(1, Math.ceil(Math.min(Math.abs(dx), Math.abs(dy)) / LONGEST_STRAIGHT));
    return Array.from({ length }, (_, step) => ({
      x: from.x + (dx * step) / length,
      y: from.y + (dy * step) / length,
    }));
  });

/** A ring that the map's edge cuts is drawn whole, once from each side. */
function drawnRing(ring: readonly Position[], projection: Projection): Point[][] {
  if (projection.coordinates === "plane") return [ring.map((at) => toDrawing(projection, at))];
  const world = 360 * projection.scale;
  const points: Point[] = [];
  for (const corner of curved(ring)) {
    const { x, y } = toDrawing(projection, corner);
    points.push({ x: x + world * Math.round(((points.at(-1)?.x ?? x) - x) / world), y });
  }
  const outside = points.find(({ x }) => Math.abs(x) > world / 2);
  if (!outside) return [points];
  return [points, points.map(({ x, y }) => ({ x: x - Math.sign(outside.x) * world, y }))];
}

export function zoneMarks(zones: readonly Zone[], projection: Projection): ZoneMark[] {
  return zones.flatMap((zone) =>
    zone.areas.map((rings) => {
      const lines = rings.flatMap((ring) => drawnRing(ring, projection));
      const label =
        zone.factor === "forbidden" ? zone.name : `${zone.name} ${formatFactor(zone.factor)}`;
      return {
        paint: paintOf(zone),
        path: pathData(lines, true),
        box: boxAround(lines[0] ?? []),
        label,
      };
    }),
  );
}

export const ZONE_FONT_SIZE = 11;

/** A name is written only where it fits in its zone, which is `zoom` times as large on the screen. */
export const fitsLabel = ({ box, label }: ZoneMark, zoom = 1): boolean =>
  (box.right - box.left) * zoom > textWidth(label, ZONE_FONT_SIZE) &&
  (box.bottom - box.top) * zoom > 2 * ZONE_FONT_SIZE;
