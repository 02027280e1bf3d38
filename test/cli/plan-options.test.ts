import { expect, test } from "vitest";
import { parseCandidates } from "../../src/cli/option-values";
import { idleOptionWarnings, withOptions } from "../../src/network/plan-options";
import { link, planOf } from "../network/plans";

const plan = planOf({ k: 3, links: [link("ab", { cost: 1 })], costs: { rate: 9, round: true } });

test("options override the project's settings and leave the others", () => {
  expect(withOptions(plan, {})).toStrictEqual(plan);
  const candidates = parseCandidates("nearest:4");
  expect(
    withOptions(plan, {
      connectivity: "edge",
      candidates,
      maxLength: 0,
      cost: "distance",
      round: false,
    }),
  ).toMatchObject({
    requirement: { k: 3, connectivity: "edge" },
    candidates: { offer: "nearest", nearest: 4, maxLength: 0 },
    costs: { basis: "distance", rate: 9, round: false },
  });
});

test("an option that changes nothing is pointed out", () => {
  expect(idleOptionWarnings(plan, {})).toEqual([]);
  expect(idleOptionWarnings(plan, { allowParallel: true })).toEqual([
    expect.stringMatching(/--candidates/),
  ]);
  expect(idleOptionWarnings(plan, { rate: 2 })).toEqual([expect.stringMatching(/--cost distance/)]);
  expect(idleOptionWarnings(planOf(), { rate: 2, maxLength: 5 })).toEqual([]);
});
