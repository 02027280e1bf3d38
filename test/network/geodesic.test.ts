import { expect, test } from "vitest";
import { geodesicKm } from "../../src/network/geodesic";

const KM_A_DEGREE = (6371 * Math.PI) / 180;

test.each([
  ["along a meridian", [10, 40], [10, 50], 10],
  ["across the antimeridian", [179, 0], [-179, 0], 2],
  ["over the pole", [0, 80], [180, 80], 20],
  ["to the antipode", [0, 0], [180, 0], 180],
  ["across a street", [2, 48], [2, 48.0001], 0.0001],
  ["between 180 east and 180 west", [180, 12], [-180, 12], 0],
])("%s", (_, [x1, y1], [x2, y2], degrees) => {
  expect(geodesicKm({ x: x1, y: y1 }, { x: x2, y: y2 })).toBeCloseTo(degrees * KM_A_DEGREE, 7);
});

test("co-located sites are exactly 0 apart", () => {
  expect(geodesicKm({ x: 4.35, y: 50.85 }, { x: 4.35, y: 50.85 })).toBe(0);
});
