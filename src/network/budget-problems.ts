import { formatNumber } from "../text/words";
import { hasBudget, suggestedHub } from "./budgets";
import type { InputProblem } from "./input-error";
import { LIMITS } from "./limits";
import type { Plan } from "./model";
import { rangeFault } from "./ranges";
import { hubsOf } from "./requirement";
import { formatCost, siteLabeller } from "./words";

const IDLE_BECAUSE = {
  audit: "an audit holds the links against the whole requirement",
  frontier: "the frontier runs from nothing to everything",
};

/** What is wrong with these as the budgets of a plan's phases, if anything. */
export function budgetsFault(budgets: readonly number[]): string | undefined {
  if (budgets.length > LIMITS.phases) {
    return `There are ${formatNumber(budgets.length)} budgets, past the limit of ${LIMITS.phases}.`;
  }
  const stray = budgets.map((budget) => rangeFault("A budget", budget)).find(Boolean);
  const drop = budgets.findIndex((budget, at) => budget < (budgets[at - 1] ?? 0));
  if (stray || drop < 0) return stray;
  return (
    `${formatCost(budgets[drop])} comes after ${formatCost(budgets[drop - 1])}. Each budget is ` +
    "all that may have been spent by the end of its phase, so give running totals."
  );
}

/** Why a plan could not be solved under any budget. */
function* unbudgetableProblems({ network, pathLimits }: Plan): Generator<InputProblem> {
  if (hubsOf(network).length === 0) {
    const hub = suggestedHub(network);
    const example = hub ? `, such as ${siteLabeller(network)(hub.id)}` : "";
    const message = `A budget protects sites on their way to a hub, so it needs one. Make a site a hub${example}.`;
    yield { place: "hubs", message };
  }
  if (pathLimits) {
    const message = "Path limits cannot be combined with a budget. Lift the limits, or the budget.";
    yield { place: "budget", message };
  }
}

export const budgetProblems = (plan: Plan): InputProblem[] =>
  hasBudget(plan) ? [...unbudgetableProblems(plan)] : [];

export const frontierProblems = (plan: Plan): InputProblem[] => [...unbudgetableProblems(plan)];

/** For the work that a budget plays no part in. */
export const idleBudgetWarnings = (plan: Plan, work: "audit" | "frontier"): string[] =>
  hasBudget(plan) ? [`The budget plays no part: ${IDLE_BECAUSE[work]}.`] : [];
