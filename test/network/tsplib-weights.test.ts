import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readFiles } from "../../src/formats";
import type { Position, TsplibFormula } from "../../src/network/model";
import { geoDegrees, weightsRuler } from "../../src/network/tsplib-weights";
import { sharedPath, skipWithoutShared } from "../support/shared";

const weight = (formula: TsplibFormula, a: Position, b: Position) =>
  weightsRuler({ kind: "formula", formula }, [
    { id: "a", position: a },
    { id: "b", position: b },
  ])(0, 1);

const ORIGIN = { x: 0, y: 0, z: 0 };

test.each<[TsplibFormula, Position, number]>([
  ["EUC_2D", { x: 1.5, y: 2, z: 9 }, 3],
  ["EUC_2D", { x: 1, y: 1 }, 1],
  ["EUC_3D", { x: 2, y: -3, z: 6 }, 7],
  ["MAN_2D", { x: 1.3, y: -1.3, z: 9 }, 3],
  ["MAN_3D", { x: 1.2, y: -1.2, z: 1.2 }, 4],
  ["MAX_2D", { x: 1.4, y: -2.5, z: 9 }, 3],
  ["MAX_3D", { x: 1, y: 2, z: -8.6 }, 9],
  ["CEIL_2D", { x: 1, y: 1 }, 2],
  ["CEIL_2D", { x: 3, y: 4 }, 5],
  ["ATT", { x: 30, y: 10 }, 10],
  ["ATT", { x: 31, y: 10 }, 11],
  ["XRAY1", { x: 350, y: 4, z: 2 }, 1000],
  ["XRAY2", { x: 350, y: 4, z: 2 }, 800],
  ["XRAY2", { x: 1, y: 4, z: 2 }, 267],
  ["XRAY2", { x: 1, y: 1, z: 2.3 }, 200],
  ["GEO", ORIGIN, 1],
])("%s from the origin to %o is %i", (formula, position, expected) => {
  expect(weight(formula, ORIGIN, position)).toBe(expected);
});

test("degrees.minutes are cut towards zero", () => {
  expect(geoDegrees(16.3)).toBeCloseTo(16.5, 12);
  expect(geoDegrees(-16.45)).toBeCloseTo(-16.75, 12);
});

test("GEO from decimal degrees is the weight that the file's degrees.minutes give", () => {
  const angle = (most: number) =>
    fc.integer({ min: -100 * most, max: 100 * most }).map((n) => n / 100);
  const radians = (value: number) =>
    (3.141592 * (Math.trunc(value) + (5 * (value - Math.trunc(value))) / 3)) / 180;
  const property = fc.property(angle(89), angle(179), angle(89), angle(179), (...angles) => {
    const [lat1, lon1, lat2, lon2] = angles.map(radians);
    const [q1, q2, q3] = [lon1 - lon2, lat1 - lat2, lat1 + lat2].map(Math.cos);
    const cosine = Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3));
    const [y1, x1, y2, x2] = angles.map(geoDegrees);
    expect(weight("GEO", { x: x1, y: y1 }, { x: x2, y: y2 })).toBe(
      Math.trunc(6378.388 * Math.acos(cosine) + 1),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a matrix follows ids, not places, and knows nothing of a site added since", () => {
  const ruler = weightsRuler(
    { kind: "matrix", siteIds: ["a", "b", "c"], lowerTriangle: [1, 2, 3] },
    [{ id: "c" }, { id: "new" }, { id: "a" }],
  );
  expect([ruler(0, 2), ruler(2, 0), ruler(0, 0), ruler(0, 1)]).toEqual([2, 2, 0, NaN]);
});

test.for([
  ["pcb442", 221440],
  ["burma14", 4562],
  ["att48", 49840],
] as const)(
  "the tour of %s in file order has the known length %i",
  async ([name, length], context) => {
    skipWithoutShared(context);
    const bytes = readFileSync(sharedPath(`data/tsplib/${name}.tsp`));
    const { sites, weights } = (await readFiles([{ name, bytes }])).project.plan.network;
    const ruler = weightsRuler(weights!, sites);
    expect(sites.reduce((sum, _, i) => sum + ruler(i, (i + 1) % sites.length), 0)).toBe(length);
  },
);
