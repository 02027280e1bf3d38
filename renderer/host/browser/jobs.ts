import { solverCrash } from "../../../src/jobs/job-end";
import type { JobEvent } from "../../../src/jobs/protocol";
import type { Solver } from "../solver-pool";

export function launchWorker(onEvent: (event: JobEvent) => void): Solver {
  const worker = new Worker(new URL("./solver-worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<JobEvent>) => onEvent(data);
  worker.onerror = (error) => {
    error.preventDefault();
    onEvent(solverCrash(error.message || "it could not be loaded"));
  };
  return { send: (request) => worker.postMessage(request), kill: () => worker.terminate() };
}
