import { expect, test } from "vitest";
import { linkMeasurer } from "../../src/network/lengths";
import type { Link } from "../../src/network/model";
import { link, planOf, RECTANGLE, siteAt, type PlanParts } from "./plans";

function lengthOf(measured: Link, parts: PlanParts = {}) {
  const { network, costs } = planOf(parts);
  return linkMeasurer(network, costs)(measured);
}

const route = RECTANGLE.slice(0, 3).map((site) => site.position!);
const matrix = { kind: "matrix", siteIds: ["a", "c"], lowerTriangle: [11] } as const;

test("a link's own length comes first, then its route, then the straight line", () => {
  expect(lengthOf(link("ac", { length: 9, route }))).toBe(9);
  expect(lengthOf(link("ac", { route }))).toBe(7);
  expect(lengthOf(link("ac"))).toBe(5);
});

test("a chosen distance overrides own lengths and weights, but follows a route", () => {
  const costs = { distance: "plane" } as const;
  expect(lengthOf(link("ac", { length: 9 }), { costs, weights: matrix })).toBe(5);
  expect(lengthOf(link("ac", { length: 9, route }), { costs })).toBe(7);
  expect(lengthOf(link("ac"), { costs, coordinates: "geographic" })).toBe(5);
});

test("degrees are measured on the sphere", () => {
  const sites = [siteAt("a", 0, 0), siteAt("b", 1, 0)];
  expect(lengthOf(link("ab"), { sites, coordinates: "geographic" })).toBeCloseTo(111.195, 3);
  expect(lengthOf(link("ab"), { sites, costs: { distance: "geodesic" } })).toBeCloseTo(111.195, 3);
});

test("the route factor stretches only what comes from the sites' positions", () => {
  const costs = { routeFactor: 2 };
  expect(lengthOf(link("ac"), { costs })).toBe(10);
  expect(lengthOf(link("ac"), { costs, weights: { kind: "formula", formula: "MAN_2D" } })).toBe(14);
  expect(lengthOf(link("ac"), { costs, weights: matrix })).toBe(11);
  expect(lengthOf(link("ac", { route }), { costs })).toBe(7);
  expect(lengthOf(link("ac", { length: 9 }), { costs })).toBe(9);
});

test("where a site is merely drawn gives no length", () => {
  const sites = [siteAt("a", 0, 0), { id: "b", drawnAt: { x: 1, y: 1 } }];
  expect(lengthOf(link("ab"), { sites })).toBeUndefined();
});
