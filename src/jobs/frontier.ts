/** Protected weight against money: many solves under one budget each, side by side. */
import { frontierProblems } from "../network/budget-problems";
import type { Plan } from "../network/model";
import type { Solved } from "../network/project";
import type { Frontier, FrontierPoint } from "../network/result";
import { nextBudgets, pointsOf, type Probe, UNLIMITED } from "./frontier-points";
import { advance, type JobEnding, startProgress } from "./progress";
import type { JobEvent, SolveSettings } from "./protocol";
import type { JobRunner, RunningJob } from "./scheduler";

export const DEFAULT_POINTS = 25;

export interface FrontierRequest {
  /** Its own budgets play no part. */
  readonly plan: Plan;
  /** For each solve. */
  readonly settings: SolveSettings;
  /** The most points to find, from 2 up. */
  readonly points?: number;
}

export type FrontierEvent =
  | { readonly type: "points"; readonly frontier: Frontier }
  // Exactly one of the following comes last.
  | { readonly type: "done"; readonly frontier: Frontier }
  | Exclude<JobEnding, { type: "done" }>;

export const NO_FRONTIER: Frontier = { points: [], isComplete: false, blocker: null };

/** A point as the result of the plan with the point's cost for its budget. */
export function solvedAt(plan: Plan, { cost, result }: FrontierPoint): Solved {
  const phases = result.phases?.map((phase) => ({ ...phase, budget: cost }));
  return { plan: { ...plan, budgets: [cost] }, result: { ...result, phases } };
}

/** Each round's budgets are chosen when the round before has ended, so the points do not depend on the cores. */
export function startFrontier(
  runner: JobRunner,
  { plan, settings, points: most = DEFAULT_POINTS }: FrontierRequest,
  onEvent: (event: FrontierEvent) => void,
): RunningJob {
  const probes: Probe[] = [];
  const running = new Set<RunningJob>();
  let isOver = false;

  function stop(): void {
    isOver = true;
    for (const job of running) job.stop();
  }

  function end(event: FrontierEvent): void {
    if (isOver) return;
    stop();
    onEvent(event);
  }

  function probe(budget: number): void {
    const at = probes.push({ budget, result: startProgress(plan.requirement).result }) - 1;
    const request = { plan: { ...plan, budgets: [budget] }, settings, canWait: true };
    const job = runner.startJob(request, (event) => {
      if (event.type === "done") running.delete(job);
      receive(at, event);
    });
    running.add(job);
  }

  function receive(at: number, event: JobEvent): void {
    if (event.type === "refused" || event.type === "failed") return end(event);
    const { result } = advance({ result: probes[at].result, ending: null }, event);
    probes[at] = { ...probes[at], result };
    const { blocker } = result;
    if (blocker?.overBudget) return probe(blocker.overBudget.cost);
    if (blocker) return end({ type: "done", frontier: { ...NO_FRONTIER, blocker } });

    const points = pointsOf(probes);
    const frontier = { ...NO_FRONTIER, points };
    if (running.size === 0) {
      const open = nextBudgets(points, probes);
      const next = open.slice(0, Math.max(0, most - points.length));
      const isProven = probes.every(({ result }) => result.status === "optimal" || result.blocker);
      const isComplete = isProven && open.length === 0;
      if (next.length === 0) return end({ type: "done", frontier: { ...frontier, isComplete } });
      next.forEach(probe);
    }
    onEvent({ type: "points", frontier });
  }

  const problems = frontierProblems(plan);
  if (problems.length > 0) queueMicrotask(() => end({ type: "refused", problems }));
  else [UNLIMITED, 0].forEach(probe);
  return { stop };
}
