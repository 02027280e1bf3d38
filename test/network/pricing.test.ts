import { expect, test } from "vitest";
import { designCost, priceLinks, unitCostWarning } from "../../src/network/pricing";
import { link, planOf, type PlanParts } from "./plans";

const costsOf = (parts: PlanParts) => priceLinks(planOf(parts)).map(({ cost }) => cost);
const links = [link("ab", { cost: 7.4 }), link("ac")];
const unplaced = [{ id: "a" }, { id: "b" }, { id: "c" }];

test("a link's own cost wins unless all are costed by distance", () => {
  expect(costsOf({ links, costs: { rate: 2, fixed: 100 } })).toEqual([7.4, 110]);
  expect(costsOf({ links, costs: { rate: 2, fixed: 100, basis: "distance" } })).toEqual([106, 110]);
});

test("rounding is half up, and leaves own costs alone", () => {
  expect(costsOf({ links, costs: { rate: 0.5, round: true } })).toEqual([7.4, 3]);
});

test("with neither costs nor positions every link costs 1, or the fixed cost", () => {
  const bare = { sites: unplaced, links: [link("ab"), link("bc")] };
  expect(costsOf(bare)).toEqual([1, 1]);
  expect(costsOf({ ...bare, costs: { fixed: 40 } })).toEqual([40, 40]);
  expect(unitCostWarning(planOf(bare).network)).toMatch(/every link costs 1/);
  expect(unitCostWarning(planOf({ sites: unplaced, links }).network)).toBeNull();
});

test("a rate of 0 needs no length", () => {
  expect(costsOf({ sites: unplaced, links, costs: { rate: 0, fixed: 3 } })).toEqual([7.4, 3]);
});

test("an existing link keeps its cost, which does not count", () => {
  const priced = priceLinks(
    planOf({
      links: [link("ab", { status: "existing" }), link("bc", { status: "required" }), link("ac")],
    }),
  );
  expect(priced.map(({ cost }) => cost)).toEqual([3, 4, 5]);
  expect(designCost(priced)).toBe(9);
});

test("prices in cents add up to a price in cents", () => {
  const cents = [link("ab", { cost: 0.1 }), link("bc", { cost: 0.2 })];
  expect(designCost(priceLinks(planOf({ links: cents })))).toBe(0.3);
});
