import { expect, test } from "vitest";
import { checkPhases } from "../../src/analysis";
import { bestKnown } from "../../src/jobs/best-known";
import type { Phase, SolveResult } from "../../src/network/result";
import { resultOf } from "../jobs/run";
import { planOf } from "../network/plans";

const plan = {
  ...planOf({
    k: 1,
    sites: [
      { id: "H", hub: true },
      { id: "A", weight: 2 },
      { id: "B", weight: 5 },
    ],
    links: [
      { id: "HA", source: "H", target: "A", cost: 1 },
      { id: "HB", source: "H", target: "B", cost: 3 },
    ],
    candidates: { offer: "listed" },
  }),
  budgets: [1, 4],
};
const best = await resultOf(plan);

const withPhase = (at: number, changes: Partial<Phase>): SolveResult => ({
  ...best,
  phases: best.phases!.with(at, { ...best.phases![at], ...changes }),
});

test("phases are checked against their budgets and their own figures", () => {
  expect(checkPhases(plan, best)).toEqual([]);
  expect(checkPhases({ ...plan, budgets: [4] }, best)).toEqual([
    "There is not one phase for each budget.",
  ]);
  expect(checkPhases({ ...plan, budgets: [1, 3] }, best)).toEqual([
    "Phase 2: It costs 4, past the budget of 3.",
  ]);
  expect(checkPhases(plan, withPhase(0, { cost: 0.5 }))).toEqual([
    "Phase 1: Its links cost 1, and not 0.5.",
  ]);
  expect(checkPhases(plan, withPhase(1, { protectedWeight: 8 }))).toEqual([
    "Phase 2: It protects a weight of 7, and not 8.",
    "Phase 2: It protects more than its own bound.",
  ]);
});

test("a result under budgets gives way only to a better one, unless it fails its check", () => {
  const worse: SolveResult = {
    ...withPhase(1, { cost: 1, protectedWeight: 2, links: [] }),
    status: "feasible",
    links: best.links.slice(0, 1),
  };
  const unproven: SolveResult = { ...best, status: "feasible", gap: 0.1 };
  const edited = withPhase(1, { protectedWeight: 9, weightBound: 9 });
  const kept = (stored: SolveResult, found: SolveResult) =>
    bestKnown({ plan, result: stored }, { plan, result: found })?.result;
  expect(kept(unproven, worse)).toBe(unproven);
  expect(kept(worse, unproven)).toBe(unproven);
  expect(kept(best, unproven)).toBe(best);
  expect(kept(unproven, best)).toBe(best);
  expect(kept(edited, worse)).toBe(worse);
});
