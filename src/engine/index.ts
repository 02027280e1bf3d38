import type { BudgetObserver } from "./budget/recorder";
import { solveBudgets } from "./budget/solve-budgets";
import { isUpgradeOfStars, solveStars } from "./budget/stars";
import type { BudgetOptions, BudgetOutcome, Prizes } from "./budget/types";
import { loadLpSolver } from "./lp/highs-lp";
import type { Observer } from "./search/recorder";
import { solve } from "./solve";
import type { Outcome, Problem, SearchOptions } from "./types";

export interface Engine {
  solve(problem: Problem, options?: SearchOptions & Observer): Outcome;
  /** The budgets rise, and each is for all that has been built by the end of its phase. */
  spend(
    problem: Problem,
    prizes: Prizes,
    budgets: readonly number[],
    options?: BudgetOptions & BudgetObserver,
  ): BudgetOutcome;
}

export async function loadEngine(locateWasm?: () => string): Promise<Engine> {
  const createLp = await loadLpSolver(locateWasm);
  return {
    solve: (problem, options = {}) =>
      (isUpgradeOfStars(problem) ? solveStars : solve)(problem, options, createLp),
    spend: (problem, prizes, budgets, options = {}) =>
      solveBudgets(problem, prizes, budgets, options, createLp),
  };
}
