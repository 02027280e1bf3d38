import type { Position } from "./model";
import { columnOf, type Points, type Ruler } from "./ruler";

export const EARTH_RADIUS_KM = 6371;
const RADIANS = Math.PI / 180;

/**
 * Great-circle km, from the chord between two points of the unit sphere. The antimeridian is then
 * no special case, and points that coincide are exactly 0 apart.
 */
export function geodesicRuler(points: Points): Ruler {
  const x = columnOf(points, (at) => Math.cos(at.y * RADIANS) * Math.cos(at.x * RADIANS));
  const y = columnOf(points, (at) => Math.cos(at.y * RADIANS) * Math.sin(at.x * RADIANS));
  const z = columnOf(points, (at) => Math.sin(at.y * RADIANS));
  return (u, v) => {
    const dx = x[u] - x[v];
    const dy = y[u] - y[v];
    const dz = z[u] - z[v];
    const chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / 2));
  };
}

export const geodesicKm = (a: Position, b: Position): number => geodesicRuler([a, b])(0, 1);
