import { loadLpSolver } from "./lp/highs-lp";
import type { Observer } from "./search/recorder";
import { solve } from "./solve";
import type { Outcome, Problem, SearchOptions } from "./types";

export interface Engine {
  solve(problem: Problem, options?: SearchOptions & Observer): Outcome;
}

export async function loadEngine(locateWasm?: () => string): Promise<Engine> {
  const createLp = await loadLpSolver(locateWasm);
  return { solve: (problem, options = {}) => solve(problem, options, createLp) };
}
