import { expect, test } from "vitest";
import { costProblem } from "../../src/network/cost-problems";
import { link, planOf, RECTANGLE, siteAt, type PlanParts } from "./plans";

const priced = link("ab", { cost: 900 });
const complete = { offer: "complete" } as const;
const unplaced = [{ id: "a" }, { id: "b" }, { id: "c" }];
const matrix = { kind: "matrix", siteIds: ["a", "b", "c"], lowerTriangle: [1, 2, 1e9] } as const;

test.each<[string, PlanParts, RegExp]>([
  ["a price beside a length", { links: [priced, link("bc")] }, /b – c.*--rate.*--cost distance/],
  [
    "a price beside a length and a fixed cost",
    { links: [priced, link("bc")], costs: { fixed: 5 } },
    /--rate/,
  ],
  [
    "a price beside generated links",
    { links: [priced], candidates: complete },
    /generated.*--rate/,
  ],
  [
    "a link with no cost or length",
    { sites: unplaced, links: [priced, link("bc")] },
    /1 link \(b – c\)/,
  ],
  [
    "costs by distance without any",
    { sites: unplaced, links: [priced], costs: { basis: "distance" } },
    /--cost own/,
  ],
  [
    "generated links to a site with no position",
    { sites: [...RECTANGLE, { id: "e" }] },
    /no position for e/,
  ],
  [
    "the nearest without positions",
    { sites: unplaced, candidates: { offer: "nearest" } },
    /need lengths/,
  ],
  [
    "a longest link without positions",
    { sites: unplaced, candidates: { maxLength: 3 } },
    /need lengths/,
  ],
  ["a site that the weights leave out", { weights: matrix }, /leaves out d/],
  [
    "pixels as degrees",
    { sites: [siteAt("a", 0, 400)], costs: { distance: "geodesic" } },
    /--distance plane/,
  ],
  ["a listed cost past the limit", { links: [link("ab")], costs: { rate: 1e12 } }, /a – b.*limit/],
  ["a generated cost past the limit", { costs: { rate: 2.2e11 } }, /a – c.*limit/],
  [
    "a weight past the limit",
    { sites: unplaced, weights: matrix, costs: { rate: 1e4 } },
    /b – c.*limit/,
  ],
])("%s is refused", (_, parts, message) => {
  expect(costProblem(planOf(parts))?.message).toMatch(message);
});

test.each<[string, PlanParts]>([
  ["a rate that was asked for", { links: [priced, link("bc")], costs: { rate: 1 } }],
  ["every cost by distance", { links: [priced, link("bc")], costs: { basis: "distance" } }],
  [
    "the price of an existing link",
    { links: [{ ...priced, status: "existing" }], candidates: complete },
  ],
  ["a forbidden link without a price", { links: [priced, link("bc", { status: "forbidden" })] }],
  [
    "an existing link without a length",
    { sites: unplaced, links: [priced, link("bc", { status: "existing" })] },
  ],
  ["a rule that generates nothing", { links: [priced], candidates: { ...complete, maxLength: 1 } }],
  [
    "a price beside a file's weights",
    { sites: unplaced, links: [priced], weights: matrix, candidates: complete },
  ],
  ["every pair at a cost of 1", { sites: unplaced }],
  ["costs just within the limit", { costs: { rate: 2e11 } }],
])("%s is accepted", (_, parts) => {
  expect(costProblem(planOf(parts))).toBeNull();
});
