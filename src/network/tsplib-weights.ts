/** The weight functions of TSPLIB 95 (Reinelt), each with its own rounding to a whole number. */
import type { Site, TsplibFormula, Weights } from "./model";
import { columnOf, type Points, type Ruler } from "./ruler";

// The published optima depend on these two being as rough as they are.
const TSPLIB_PI = 3.141592;
const TSPLIB_EARTH_RADIUS = 6378.388;

const nearestInteger = (value: number): number => Math.floor(value + 0.5);

/** TSPLIB's degrees.minutes in decimal degrees, by the very steps that its GEO weight takes. */
export function geoDegrees(degreesDotMinutes: number): number {
  const degrees = Math.trunc(degreesDotMinutes);
  return degrees + (5 * (degreesDotMinutes - degrees)) / 3;
}

function geoRuler(points: Points): Ruler {
  const longitude = columnOf(points, ({ x }) => (TSPLIB_PI * x) / 180);
  const latitude = columnOf(points, ({ y }) => (TSPLIB_PI * y) / 180);
  return (u, v) => {
    const q1 = Math.cos(longitude[u] - longitude[v]);
    const q2 = Math.cos(latitude[u] - latitude[v]);
    const q3 = Math.cos(latitude[u] + latitude[v]);
    const cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
    return Math.floor(TSPLIB_EARTH_RADIUS * Math.acos(cosine) + 1);
  };
}

/** The slowest of a diffractometer's three motors sets the time; the first turns full circle. */
function xray(dx: number, dy: number, dz: number, speeds: readonly number[]): number {
  const turn = Math.min(dx, Math.abs(dx - 360));
  return nearestInteger(100 * Math.max(turn / speeds[0], dy / speeds[1], dz / speeds[2]));
}
const XRAY1_SPEEDS = [1, 1, 1];
const XRAY2_SPEEDS = [1.25, 1.5, 1.15];

type Norm = (dx: number, dy: number, dz: number) => number;

const NORMS: Record<Exclude<TsplibFormula, "GEO">, Norm> = {
  EUC_2D: (dx, dy) => nearestInteger(Math.sqrt(dx * dx + dy * dy)),
  EUC_3D: (dx, dy, dz) => nearestInteger(Math.sqrt(dx * dx + dy * dy + dz * dz)),
  MAN_2D: (dx, dy) => nearestInteger(dx + dy),
  MAN_3D: (dx, dy, dz) => nearestInteger(dx + dy + dz),
  MAX_2D: (dx, dy) => nearestInteger(Math.max(dx, dy)),
  MAX_3D: (dx, dy, dz) => nearestInteger(Math.max(dx, dy, dz)),
  CEIL_2D: (dx, dy) => Math.ceil(Math.sqrt(dx * dx + dy * dy)),
  ATT: (dx, dy) => Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10)),
  XRAY1: (dx, dy, dz) => xray(dx, dy, dz, XRAY1_SPEEDS),
  XRAY2: (dx, dy, dz) => xray(dx, dy, dz, XRAY2_SPEEDS),
};

function formulaRuler(formula: TsplibFormula, points: Points): Ruler {
  if (formula === "GEO") return geoRuler(points);
  const norm = NORMS[formula];
  const x = columnOf(points, (point) => point.x);
  const y = columnOf(points, (point) => point.y);
  const z = columnOf(points, (point) => point.z ?? 0);
  return (u, v) => norm(Math.abs(x[u] - x[v]), Math.abs(y[u] - y[v]), Math.abs(z[u] - z[v]));
}

export function weightsRuler(weights: Weights, sites: readonly Site[]): Ruler {
  if (weights.kind === "formula") {
    return formulaRuler(
      weights.formula,
      sites.map((site) => site.position),
    );
  }
  const { siteIds, lowerTriangle } = weights;
  const rowOfId = new Map(siteIds.map((id, row) => [id, row]));
  const rows = Int32Array.from(sites, (site) => rowOfId.get(site.id) ?? -1);
  return (u, v) => {
    const i = Math.max(rows[u], rows[v]);
    const j = Math.min(rows[u], rows[v]);
    if (j < 0) return NaN;
    return i === j ? 0 : lowerTriangle[(i * (i - 1)) / 2 + j];
  };
}
