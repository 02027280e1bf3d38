import type { Progress, JobEnding } from "../../../src/jobs/progress";
import type { Plan } from "../../../src/network/model";
import { toast } from "../../base/ui/toasts";
import { isPanelShown, showPanel } from "../layout";

export interface FailedRun {
  readonly plan: Plan;
  readonly failure: JobFailure;
}

/** What went wrong with finished jobs. If their panel is out of sight, a message points to it. */
export function noteFailure(
  plan: Plan,
  jobs: readonly Progress[],
  panel: string,
): FailedRun | null {
  const failure = failureOf(jobs);
  if (failure) pointToFailure(panel);
  return failure && { plan, failure };
}

export function pointToFailure(panel: string): void {
  if (isPanelShown(panel)) return;
  const action = { label: "See why", run: () => showPanel(panel) };
  toast("The solver did not finish.", { tone: "warning", action });
}

/** An edit may have settled a refusal. It does not undo a crash. */
export const stillStands = ({ failure }: FailedRun, isPlanCurrent: boolean): boolean =>
  isPlanCurrent || failure.type === "failed";

/** Why a job did not give its answer. */
export type JobFailure = Exclude<JobEnding, { type: "done" }> | { readonly type: "empty" };

/** A job that was stopped with a design in hand has had no failure. */
export function failureOf(jobs: readonly Progress[]): JobFailure | null {
  for (const { ending } of jobs) {
    if (ending && ending.type !== "done") return ending;
  }
  return jobs.every(({ result }) => result.status === "unknown") ? { type: "empty" } : null;
}
