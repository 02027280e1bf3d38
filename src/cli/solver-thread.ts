/** Runs one job, so that the main thread stays free to hear Ctrl-C. */
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import type { JobRequest } from "../jobs/protocol";
import { runJob } from "../jobs/run-job";

void runJob(
  workerData as JobRequest,
  (event) => parentPort?.postMessage(event),
  () => join(__dirname, "highs.wasm"),
);
