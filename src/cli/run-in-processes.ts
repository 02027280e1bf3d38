import { setMaxListeners } from "node:events";
import { advance, startProgress, type Progress } from "../jobs/progress";
import type { JobEvent, JobRequest } from "../jobs/protocol";
import { InputError } from "../network/input-error";
import type { SolveResult } from "../network/result";
import { showProgressLine } from "./progress-line";
import { runInProcess } from "./solver-process";

/**
 * Runs the jobs, so many at once. After Ctrl-C each has the best result that it had found.
 * `describe` words the progress line.
 */
export async function runInProcesses(
  requests: readonly JobRequest[],
  atOnce: number,
  describe: (jobs: readonly Progress[], seconds: number) => string,
): Promise<SolveResult[]> {
  const jobs = requests.map(({ plan }) => startProgress(plan.requirement));
  const stop = new AbortController();
  setMaxListeners(requests.length, stop.signal);
  // It stays on: npx passes Ctrl-C on, so a second arrives while the result is being written.
  process.on("SIGINT", () => stop.abort());

  const waiting = requests.entries();
  async function takeJobs(): Promise<void> {
    for (const [index, request] of waiting) {
      if (stop.signal.aborted) return;
      const onEvent = (event: JobEvent): void => {
        jobs[index] = advance(jobs[index], event);
        if (event.type === "refused" || event.type === "failed") stop.abort();
      };
      await runInProcess(request, onEvent, stop.signal);
    }
  }

  const hideProgress = showProgressLine((seconds) => describe(jobs, seconds));
  const takers = Array.from({ length: Math.min(atOnce, requests.length) }, takeJobs);
  await Promise.all(takers).finally(hideProgress);
  return jobs.map(({ result, ending }) => {
    if (ending?.type === "refused") throw new InputError(ending.problems);
    if (ending?.type === "failed")
      throw Object.assign(new Error(ending.message), { stack: ending.stack });
    return result;
  });
}
