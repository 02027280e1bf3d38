/** A range of path limits, solved side by side. The design without the limit comes first, and gives the loose end. */
import { create } from "zustand";
import { designTopology, type WorstPaths } from "../../../../src/analysis";
import { costsLessThan } from "../../../../src/jobs/best-known";
import { startProgress, withGap } from "../../../../src/jobs/progress";
import type { JobRequest } from "../../../../src/jobs/protocol";
import type { PathLimit, Plan } from "../../../../src/network/model";
import { limitsBetween, withPathLimits } from "../../../../src/network/path-limits";
import type { Solved } from "../../../../src/network/project";
import type { SolveResult } from "../../../../src/network/result";
import { type FailedRun, noteFailure } from "../../../state/jobs/job-failure";
import type { JobState } from "../../../state/jobs/job-slot";
import { projectSlot } from "../../../state/jobs/project-slot";
import { currentPlan } from "../../../state/project";
import { analyse } from "../../../widgets/analysis/use-analysis";
import { pointSettings } from "../points/settings";

export interface LatencyPoint extends Solved {
  /** The limit, or for the design without one its own worst path. */
  readonly most: number;
  readonly isLimited: boolean;
}

export interface LatencyRange {
  readonly limit: keyof PathLimit;
  /** Without that limit. */
  readonly plan: Plan;
  /** The tightest first. */
  readonly points: readonly LatencyPoint[];
  /** Why there are no points. */
  readonly note?: string;
}

interface LatencyState {
  readonly limit: keyof PathLimit;
  readonly range: LatencyRange | null;
  readonly isRunning: boolean;
  readonly failedRun: FailedRun | null;
}

const AT_REST: LatencyState = {
  limit: "maxPathFailed",
  range: null,
  isRunning: false,
  failedRun: null,
};
export const useLatency = create<LatencyState>(() => AT_REST);

const POINTS = 6;

let measuring = new AbortController();
const slot = projectSlot(() => {
  measuring.abort();
  useLatency.setState(AT_REST);
});

export function stopLatency(): void {
  measuring.abort();
  slot.stop();
  useLatency.setState({ isRunning: false });
}

const requestFor = (plan: Plan): JobRequest => ({ plan, settings: pointSettings(), canWait: true });

export function startLatency(): void {
  stopLatency();
  const { signal } = (measuring = new AbortController());
  const { limit } = useLatency.getState();
  const plan = withPathLimits(currentPlan(), { [limit]: undefined });
  useLatency.setState({ range: { limit, plan, points: [] }, isRunning: true, failedRun: null });
  slot.start([requestFor(plan)], (jobs, isOver) => {
    if (!isOver || signal.aborted) return;
    const [{ result }] = jobs;
    if (result.cost !== null) return void solveLimits(limit, { plan, result }, signal);
    const range = { limit, plan, points: [], note: result.blocker?.message };
    useLatency.setState({ range, isRunning: false, failedRun: noteFailure(plan, jobs, "compare") });
  });
}

async function solveLimits(
  limit: keyof PathLimit,
  loosest: Solved,
  signal: AbortSignal,
): Promise<void> {
  const { plan, result } = loosest;
  const replies = await Promise.all([
    analyse("tightestPaths", [plan], signal),
    analyse("worstPaths", [designTopology(plan, result.links, result.unavoidable)], signal),
  ]);
  const reachedIn = ({ paths }: WorstPaths): number | null =>
    paths.find((path) => path.limit === limit)?.reached ?? null;
  const [tightest, most] = replies.map((reply) =>
    reply.status === "done" ? reachedIn(reply.value) : null,
  );
  if (tightest === null || most === null) {
    const note =
      "These paths cannot be measured. Give every link a length, offer fewer candidates, or limit hops.";
    return useLatency.setState({ range: { limit, plan, points: [], note }, isRunning: false });
  }
  const limits = limitsBetween(limit, tightest, most, POINTS);
  const plans = limits.map((own) => withPathLimits(plan, { [limit]: own }));
  function report(jobs: readonly JobState[], isOver: boolean): void {
    const limited = jobs.map((job, at) => ({
      plan: plans[at],
      result: job.result,
      most: limits[at],
      isLimited: true,
    }));
    const points = withTighterDesigns([
      ...limited,
      { ...loosest, most: most ?? 0, isLimited: false },
    ]);
    const failedRun =
      isOver && jobs.length > 0 && !signal.aborted ? noteFailure(plan, jobs, "compare") : null;
    useLatency.setState({ range: { limit, plan, points }, isRunning: !isOver, failedRun });
  }
  if (plans.length === 0) report([], true);
  else slot.start(plans.map(requestFor), report);
}

/** A design within a tight limit is within every looser one, so costs never rise toward the loose end. */
function withTighterDesigns(points: readonly LatencyPoint[]): LatencyPoint[] {
  let cheapest: SolveResult = startProgress(points[0].plan.requirement).result;
  return points.map((point) => {
    if (
      !point.isLimited ||
      !costsLessThan(cheapest, point.result.cost) ||
      point.result.status === "unknown"
    ) {
      if (point.result.cost !== null) cheapest = point.result;
      return point;
    }
    const { cost, links, unavoidable } = cheapest;
    return {
      ...point,
      result: withGap({ ...point.result, status: "feasible", cost, links, unavoidable }),
    };
  });
}
