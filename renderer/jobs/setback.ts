import type { JobEnding, Progress } from "../../src/jobs/progress";

/** Why a job did not give its answer. */
export type Setback = Exclude<JobEnding, { type: "done" }> | { readonly type: "empty" };

/** A job that was stopped with a design in hand has had no setback. */
export function setbackOf(jobs: readonly Progress[]): Setback | null {
  for (const { ending } of jobs) {
    if (ending && ending.type !== "done") return ending;
  }
  return jobs.every(({ result }) => result.status === "unknown") ? { type: "empty" } : null;
}
