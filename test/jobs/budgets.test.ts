import fc from "fast-check";
import { expect, test } from "vitest";
import { linksByPhase } from "../../src/analysis";
import type { Plan } from "../../src/network/model";
import type { SolveResult } from "../../src/network/result";
import { bestWithin, type Enumerated, everyDesign, weighedPlan } from "./budget-definition";
import { resultOf } from "./run";

// For a longer search: MENGER_SEED=7 MENGER_RUNS=20000 npx vitest run test/jobs/budgets --testTimeout 0
const seed = Number(process.env.MENGER_SEED ?? 1);
const numRuns = Number(process.env.MENGER_RUNS ?? 400);

/** Each is the very cost of some design, or a little less, between nothing and the cost of everything. */
const shares = fc.array(fc.tuple(fc.nat(20), fc.constantFrom(0, 0, 0.001, 0.5)), {
  minLength: 1,
  maxLength: 3,
});

function budgetsFor(designs: readonly Enumerated[], picks: readonly [number, number][]) {
  const full = bestWithin(designs, Infinity).at(0)?.cost ?? 0;
  const costs = [...new Set(designs.map(({ cost }) => cost))].filter((cost) => cost <= full + 1);
  costs.sort((a, b) => a - b);
  return picks
    .map(([share, less]) => (costs[Math.round((share / 20) * (costs.length - 1))] ?? 0) - less)
    .map((budget) => Math.max(0, budget))
    .sort((a, b) => a - b);
}

function expectBestPhases(result: SolveResult, { budgets = [] }: Plan, all: readonly Enumerated[]) {
  expect(result.status).toBe("optimal");
  let designs = all;
  for (const [at, phase] of result.phases!.entries()) {
    const [best] = bestWithin(designs, budgets[at]);
    expect(phase.protectedWeight).toBeCloseTo(best.weight, 6);
    expect(phase.cost).toBeCloseTo(best.cost, 6);
    expect(phase).toMatchObject({ weightBound: phase.protectedWeight, lowerBound: phase.cost });
    const built = linksByPhase(result, at).map(({ id }) => id);
    designs = designs.filter(({ links }) =>
      built.every((id) => links.some((link) => link.id === id)),
    );
    expect(designs.find(({ links }) => links.length === built.length)?.sites).toEqual(
      phase.protectedSites,
    );
  }
  if (budgets.length === 1) return expect(result.atOnce).toBeUndefined();
  const [{ weight, cost }] = bestWithin(all, budgets.at(-1)!);
  expect(result.atOnce).toEqual({
    cost: expect.closeTo(cost, 6),
    protectedWeight: expect.closeTo(weight, 6),
    weightBound: expect.closeTo(weight, 6),
  });
}

test("each phase has the most weight that keeps the one before, and for that weight the least cost", async () => {
  const seen = new Set<string>();
  const cuts = fc.constantFrom("all", "all", "basic");
  const property = fc.asyncProperty(weighedPlan, shares, cuts, async (weighed, picks, cuts) => {
    const designs = everyDesign(weighed);
    const plan = { ...weighed, budgets: budgetsFor(designs, picks) };
    const result = await resultOf(plan, { settings: { cuts } });
    if (bestWithin(designs, plan.budgets[0]).length === 0) {
      expect(result.status).toBe("infeasible");
      expect(result.blocker?.overBudget !== undefined).toBe(designs.length > 0);
      seen.add(designs.length > 0 ? "over budget" : "over ports");
      return;
    }
    expectBestPhases(result, plan, designs);
    if (result.stats.nodes > 2 * (plan.budgets.length + 1)) seen.add("branched");
    if (result.unavoidable) seen.add("accepted");
    if ((result.atOnce?.protectedWeight ?? 0) > result.phases!.at(-1)!.protectedWeight + 1e-6) {
      seen.add("better at once");
    }
  });
  await fc.assert(property, { seed, numRuns });
  expect([...seen].sort()).toEqual([
    "accepted",
    "better at once",
    "branched",
    "over budget",
    "over ports",
  ]);
});
