import { blockerMessage } from "../analysis";
import type { Engine } from "../engine";
import type { BudgetOutcome, Prizes, Purchases } from "../engine/budget/types";
import { corridorSurvey } from "../ground/corridor-survey";
import { isProven, weightOf } from "../network/budgets";
import { everyGenerated } from "../network/candidates";
import { InputError } from "../network/input-error";
import { LIMITS } from "../network/limits";
import { designCost } from "../network/pricing";
import type { Blocker, SolveResult } from "../network/result";
import { endsOf } from "../network/site-indices";
import { blockerOf } from "./blocker";
import { checkedPhases } from "./checked-phases";
import { pacedDesigns } from "./paced-designs";
import { isLink, poseProblem, type PosedProblem } from "./posed-problem";
import { startProgress } from "./progress";
import type { JobEvent, JobRequest } from "./protocol";

const SECONDS_BETWEEN_REPORTS = 0.1;

/** Emits what is found on the way. Throws an InputError for a plan that is refused. */
export function budgetJob(
  engine: Engine,
  { plan, settings, force, isCompared }: JobRequest,
  emit: (event: JobEvent) => void,
): SolveResult {
  if (force) throw InputError.at("budget", "A link cannot be forced in or out under a budget.");
  if (isCompared) {
    const message =
      "A comparison prices the whole requirement, so it takes no budget. Set the budget to none.";
    throw InputError.at("budget", message);
  }
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const posed = poseProblem(plan);
  // The search holds every candidate at once, and this refuses more than it could.
  if (plan.network.sites.length ** 2 / 2 > LIMITS.links) everyGenerated(plan);

  const { timeLimitSeconds } = settings;
  const publish = (soFar: () => Purchases): void =>
    emit({ type: "phases", result: checkedPhases(posed, soFar(), seconds) });
  const reports = pacedDesigns(publish, seconds, timeLimitSeconds);
  let reportedAt = -Infinity;
  const outcome = engine.spend(posed.problem, prizesOf(posed), plan.budgets ?? [], {
    ...settings,
    timeLimitSeconds: timeLimitSeconds && Math.max(0, timeLimitSeconds - seconds()),
    onProgress(soFar, isNews) {
      if (!isNews && seconds() < reportedAt + SECONDS_BETWEEN_REPORTS) return;
      reports.offer(soFar);
      reportedAt = seconds();
    },
  });

  const nothing = startProgress(plan.requirement).result;
  if (outcome.status === "stopped") return nothing;
  if (outcome.status !== "bought") {
    return { ...nothing, status: "infeasible", blocker: blockerFor(posed, outcome) };
  }
  if (settings.profile) emit({ type: "profile", separators: outcome.statistics.separators });
  const result = checkedPhases(posed, outcome, seconds);
  return {
    ...result,
    status: result.phases?.every(isProven) ? "optimal" : "feasible",
    warnings: corridorSurvey(plan)?.warnings ?? [],
  };
}

export function prizesOf({ plan, sites, ground }: PosedProblem): Prizes {
  const drops = new Map(ground?.drops.map(({ source, cost }) => [source, cost]));
  return {
    weights: sites.map((site) => weightOf(site, plan.requirement)),
    entryCosts: sites.map(({ id }) => drops.get(id) ?? 0),
  };
}

function blockerFor(
  posed: PosedProblem,
  outcome: Extract<BudgetOutcome, { status: "overBudget" | "overPorts" }>,
): Blocker {
  if (outcome.status === "overPorts") return blockerOf(posed, { kind: "degree", ...outcome });
  const { plan, problem, linkOf } = posed;
  const links = problem.edges
    .map((edge, listed) => ({ ...edge, listed }))
    .filter((edge) => edge.required && isLink(posed, edge))
    .map(linkOf)
    .filter(({ status }) => status === "required");
  const bottleneck = {
    overBudget: { budget: plan.budgets?.[0] ?? 0, cost: designCost(links) },
    between: null,
    failedSites: [],
    failedLinks: [],
    failedGroups: [],
    highestK: null,
    cutOff: endsOf(links),
    links,
  };
  return { message: blockerMessage(plan, bottleneck), ...bottleneck };
}
