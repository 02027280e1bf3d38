import { setMaxListeners } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { advance, startProgress, type Progress } from "../jobs/progress";
import type { JobEvent, JobRequest } from "../jobs/protocol";
import { InputError } from "../network/input-error";
import type { SolveResult } from "../network/result";
import { showProgressLine } from "./progress-line";

/** Ends when the thread does. A busy solver reads no messages, so to stop it is to end it. */
function runInThread(
  request: JobRequest,
  onEvent: (event: JobEvent) => void,
  stop: AbortSignal,
): Promise<void> {
  const worker = new Worker(join(__dirname, "solver-thread.cjs"), { workerData: request });
  const terminate = (): void => void worker.terminate();
  stop.addEventListener("abort", terminate);
  worker.on("message", onEvent);
  worker.on("error", ({ message, stack }) => onEvent({ type: "failed", message, stack }));
  return new Promise((resolve) =>
    worker.on("exit", () => {
      stop.removeEventListener("abort", terminate);
      resolve();
    }),
  );
}

/**
 * Runs the jobs, `threads` at a time. After Ctrl-C each has the best result that it had found.
 * `describe` words the progress line.
 */
export async function runInThreads(
  requests: readonly JobRequest[],
  threads: number,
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
      await runInThread(request, onEvent, stop.signal);
    }
  }

  const hideProgress = showProgressLine((seconds) => describe(jobs, seconds));
  const takers = Array.from({ length: Math.min(threads, requests.length) }, takeJobs);
  await Promise.all(takers).finally(hideProgress);
  return jobs.map(({ result, ending }) => {
    if (ending?.type === "refused") throw new InputError(ending.problems);
    if (ending?.type === "failed")
      throw Object.assign(new Error(ending.message), { stack: ending.stack });
    return result;
  });
}
