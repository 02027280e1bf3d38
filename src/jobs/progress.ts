/** What a job has found so far. A solver that is killed, or crashes, leaves this as its result. */
import { gapOf } from "../network/budgets";
import type { Requirement } from "../network/model";
import { NO_CUTS, type SolveResult } from "../network/result";
import type { JobEvent } from "./protocol";

export type JobEnding = Extract<JobEvent, { type: "done" | "refused" | "failed" }>;

export interface Progress {
  readonly result: SolveResult;
  /** Null until the job ends of its own accord. */
  readonly ending: JobEnding | null;
}

export const startProgress = ({ k, connectivity }: Requirement): Progress => ({
  result: {
    status: "unknown",
    k,
    connectivity,
    cost: null,
    lowerBound: 0,
    gap: null,
    links: [],
    stats: {
      seconds: 0,
      nodes: 0,
      rootBound: 0,
      cuts: NO_CUTS,
    },
    blocker: null,
    warnings: [],
    proof: null,
  },
  ending: null,
});

/** Works out the gap. Rounding may have left the bound a hair above the cost. */
export function withGap(result: SolveResult): SolveResult {
  const { cost } = result;
  if (cost === null) return result;
  if (result.phases) return { ...result, gap: Math.max(...result.phases.map(gapOf)) };
  const lowerBound = Math.min(result.lowerBound, cost);
  return { ...result, lowerBound, gap: cost === 0 ? 0 : (cost - lowerBound) / cost };
}

/** Only the solver's own last word makes a result optimal, however small the gap. */
export function advance(progress: Progress, event: JobEvent): Progress {
  const { result } = progress;
  const update = (changes: Partial<SolveResult>): Progress => ({
    ...progress,
    result: withGap({ ...result, ...changes }),
  });
  switch (event.type) {
    case "design": {
      const stats = { ...result.stats, seconds: event.seconds };
      const { cost, links, unavoidable } = event;
      return update({ status: "feasible", cost, links, unavoidable, stats });
    }
    case "bound":
      return update({
        lowerBound: Math.max(result.lowerBound, event.lowerBound),
        stats: event.stats,
      });
    case "phases":
      return { ...progress, result: event.result };
    case "proof":
      return update({ proof: event.proof });
    case "profile":
      return progress;
    case "done":
      return { result: event.result, ending: event };
    case "refused":
    case "failed":
      return { result, ending: event };
  }
}
