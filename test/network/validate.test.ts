import { expect, test } from "vitest";
import { limitProblems, planProblems } from "../../src/network/validate";
import { link, planOf, siteAt, type PlanParts } from "./plans";

const problemsOf = (parts: PlanParts) =>
  planProblems(planOf(parts)).map(({ place, message }) => `${place}: ${message}`);

const inARow = (length: number) => Array.from({ length }, (_, x) => siteAt(`s${x}`, x, 0));

const ducts = (count: number, size = 2) =>
  Array.from({ length: count * size }, (_, i) =>
    link(`ab${i}`, { riskGroups: [`duct ${i % count}`] }),
  );

test.each<[PlanParts, RegExp]>([
  [{ k: 21 }, /k is 21.*limit of 20/],
  [{ k: 1.5 }, /whole number/],
  [{ sites: [] }, /no sites/],
  [{ sites: inARow(5001) }, /limit of 5,000/],
  [{ sites: [siteAt("a", 0, 0), siteAt("a", 1, 0)] }, /^site a: Another site/],
  [{ sites: [siteAt("a", 0, 0, { paths: -1 })] }, /^site a: .*paths/],
  [{ sites: [siteAt("a", 0, 0, { maxLinks: 0.5 })] }, /^site a: .*port limit/],
  [{ sites: [siteAt("a", 1e200, 0)] }, /^site a: .*position/],
  [{ links: [link("ab"), link("ab")] }, /^link ab: Another link/],
  [{ links: [link("az")] }, /^link az: There is no site "z"/],
  [{ links: [link("aa")] }, /itself/],
  [{ links: [link("ab", { cost: -1 })] }, /^link ab: The cost of -1 is negative/],
  [{ links: [link("ab", { cost: 2e12 })] }, /limit of 1e12/],
  [{ links: [link("ab", { length: NaN })] }, /The length/],
  [{ costs: { routeFactor: 0 } }, /route factor/],
  [{ candidates: { nearest: 0 } }, /nearest/],
  [{ weights: { kind: "matrix", siteIds: ["a", "b"], lowerTriangle: [] } }, /^weights/],
  [{ links: ducts(316), k: 3 }, /50,086 ways, past the limit of 50,000/],
])("refusal %# names its place and cause", (parts, problem) => {
  expect(problemsOf(parts)).toEqual([expect.stringMatching(problem)]);
});

test.each<PlanParts>([
  { k: 20, sites: inARow(5000) },
  { links: [link("ab", { cost: 1e12 }), link("bc", { cost: 0 })] },
  { links: ducts(315), k: 3 },
  { links: ducts(400, 1), k: 3 },
  { links: ducts(400), sites: [siteAt("a", 0, 0, { paths: 9 }), siteAt("b", 1, 0)] },
])("plan %# is within the limits", (parts) => {
  expect(problemsOf(parts)).toEqual([]);
});

test("all problems are reported together, and an audit needs no costs", () => {
  expect(problemsOf({ k: 0, links: [link("az"), link("ab", { cost: -1 })] })).toHaveLength(3);
  const mixed = planOf({ links: [link("ab", { cost: 1 }), link("bc")] });
  expect([planProblems(mixed).length, limitProblems(mixed).length]).toEqual([1, 0]);
});
