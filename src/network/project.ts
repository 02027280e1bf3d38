import type { Background, CandidateRule, CostRule, Network, Plan, Requirement } from "./model";
import type { ComparisonRow, SolveResult } from "./result";

/** A result with the inputs that gave it, so that it can never pass for that of other inputs. */
export interface Solved {
  readonly plan: Plan;
  readonly result: SolveResult;
}

export interface Scenario extends Solved {
  readonly id: string;
  readonly name: string;
}

export interface Comparison {
  readonly plan: Plan;
  readonly rows: readonly ComparisonRow[];
}

/** What a `.menger` file holds. */
export interface Project {
  readonly plan: Plan;
  readonly latest: Solved | null;
  readonly comparison: Comparison | null;
  readonly scenarios: readonly Scenario[];
  readonly background: Background | null;
}

export const DEFAULT_REQUIREMENT: Requirement = { k: 2, connectivity: "node" };

export const DEFAULT_COSTS: CostRule = { basis: "own", fixed: 0, round: false, routeFactor: 1 };

export function defaultCandidates(network: Network): CandidateRule {
  const offer = network.links.length === 0 ? "complete" : "listed";
  return { offer, nearest: 8, allowParallel: false };
}

export function projectOf(network: Network): Project {
  const plan: Plan = {
    network,
    requirement: DEFAULT_REQUIREMENT,
    candidates: defaultCandidates(network),
    costs: DEFAULT_COSTS,
  };
  return { plan, latest: null, comparison: null, scenarios: [], background: null };
}
