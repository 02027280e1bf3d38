import type { JobEvent, JobRequest } from "../../../src/jobs/protocol";
import type { RunningJob } from "../host";
import { endsJob, solverCrash } from "../job-end";

export function startWorkerJob(
  request: JobRequest,
  onEvent: (event: JobEvent) => void,
): RunningJob {
  const worker = new Worker(new URL("./solver-worker.ts", import.meta.url), { type: "module" });
  const stop = (): void => {
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  };
  const report = (event: JobEvent): void => {
    if (endsJob(event)) stop();
    onEvent(event);
  };
  worker.onmessage = ({ data }: MessageEvent<JobEvent>) => report(data);
  worker.onerror = (error) => {
    error.preventDefault();
    report(solverCrash(error.message || "it could not be loaded"));
  };
  worker.postMessage(request);
  return { stop };
}
