import fc from "fast-check";
import { expect, test } from "vitest";
import { seededRandom } from "../../src/engine/random";
import { PAPER_CLASSES, type RootProof } from "../../src/network/result";
import { planOf, siteAt } from "../network/plans";
import { arbitraryPlan } from "./arbitrary-plan";
import { resultOf } from "./run";

function expectTight({ fractional, inequalities }: RootProof) {
  const values = new Map(fractional.map(({ id, value }) => [id, value]));
  for (const { terms, rightHandSide } of inequalities) {
    const sum = terms!.reduce((sum, term) => sum + term.coefficient * values.get(term.link)!, 0);
    expect(sum).toBeCloseTo(rightHandSide, 4);
  }
}

test("the terms of every class add up to the right-hand side", async () => {
  const random = seededRandom(1);
  const sites = Array.from({ length: 40 }, (_, index) =>
    siteAt(`s${index}`, random() * 1000, random() * 1000),
  );
  const { proof } = await resultOf(planOf({ sites, k: 3 }));
  expect(new Set(proof!.inequalities.map((each) => each.class))).toEqual(
    new Set(PAPER_CLASSES.keys()),
  );
  expectTight(proof!);
});

test("they do so whatever the plan mixes", () =>
  fc.assert(
    fc.asyncProperty(arbitraryPlan, async (plan) => {
      const { proof } = await resultOf(plan);
      if (proof) expectTight(proof);
    }),
    { seed: 1, numRuns: 300 },
  ));
