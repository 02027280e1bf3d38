import { expect, test } from "vitest";
import type { Link, Site } from "../../src/network/model";
import { sameChoices, sameProblem } from "../../src/network/same-problem";
import { link, planOf, RECTANGLE, type PlanParts } from "./plans";

const base: PlanParts = { links: [link("ab")], candidates: { offer: "nearest" } };
const site = (change: Partial<Site>) => ({
  sites: RECTANGLE.with(0, { ...RECTANGLE[0], ...change }),
});
const listed = (change: Partial<Link>) => ({ links: [link("ab", change)] });
const isSame = (change: PlanParts) =>
  sameProblem(planOf(base), structuredClone(planOf({ ...base, ...change })));

test.each<PlanParts>([
  {},
  { name: "Another name" },
  site({ name: "Paris", drawnAt: { x: 9, y: 9 }, estimated: true }),
  listed({ status: "candidate", riskGroups: [] }),
  { costs: { currency: "EUR" } },
])("%j leaves a result current", (change) => expect(isSame(change)).toBe(true));

test.each<PlanParts>([
  { k: 3 },
  { connectivity: "edge" },
  { coordinates: "geographic" },
  { weights: { kind: "formula", formula: "ATT" } },
  { sites: RECTANGLE.slice(0, 3) },
  ...[{ id: "z" }, { position: { x: 0, y: 1 } }, { paths: 3 }, { maxLinks: 2 }].map(site),
  ...[{ id: "z" }, { source: "c" }, { target: "c" }, { cost: 0 }, { length: 1 }].map(listed),
  ...[{ status: "existing" as const }, { riskGroups: ["duct"] }, { route: [{ x: 0, y: 0 }] }].map(
    listed,
  ),
  { candidates: { offer: "complete" } },
  ...[{ nearest: 2 }, { maxLength: 9 }, { allowParallel: true }].map((rule) => ({
    candidates: { ...base.candidates, ...rule },
  })),
  ...[{ rate: 2 }, { fixed: 1 }, { round: true }, { routeFactor: 2 }].map((costs) => ({ costs })),
  { costs: { basis: "distance" } },
  { costs: { distance: "geodesic" } },
])("change %# puts a result out of date", (change) => expect(isSame(change)).toBe(false));

test("settings that the candidate rule does not use do not count", () => {
  const rule = { nearest: 3, allowParallel: true };
  expect(sameProblem(planOf(listed({})), planOf({ ...listed({}), candidates: rule }))).toBe(true);
});

test("a comparison outlives a change of requirement", () => {
  expect(sameChoices(planOf(), planOf({ k: 4, connectivity: "edge" }))).toBe(true);
});
