import { expect, test } from "vitest";
import { describePlanRequirement, riskGroupsOf } from "../../src/network/requirement";
import { link, planOf, RECTANGLE, type PlanParts } from "./plans";

const withPaths = (...paths: (number | undefined)[]) =>
  RECTANGLE.map((site, index) => ({ ...site, paths: paths[index] }));

test.each<[PlanParts, string]>([
  [{ k: 1 }, "connects every site, with no protection"],
  [{ connectivity: "edge" }, "survives any single link failure"],
  [{ k: 3 }, "survives any 2 site or link failures"],
  [{ sites: withPaths(3, 3, 3, 3) }, "survives any 2 site or link failures"],
  [
    { links: [link("ab", { riskGroups: ["duct"] })] },
    "survives any single site, link or risk group failure",
  ],
  [
    { connectivity: "edge", sites: withPaths(0, undefined, 1) },
    "keeps 2 sites connected after any single link failure; merely connects 1 site; " +
      "uses 1 optional junction where that pays",
  ],
  [
    { k: 1, sites: [{ id: "a", maxLinks: 2 }] },
    "connects every site, with no protection; stays within the port limits of 1 site",
  ],
])("requirement %# in plain words", (parts, words) => {
  expect(describePlanRequirement(planOf(parts))).toBe(words);
});

test("a risk group holds a link once, whatever it is called", () => {
  const twice = link("ab", { riskGroups: ["__proto__", "__proto__"] });
  expect([...riskGroupsOf([twice, link("bc")])]).toEqual([["__proto__", [twice]]]);
});
