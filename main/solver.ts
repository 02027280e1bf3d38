/** The utility process. It runs the jobs that it is sent, until the main process kills it. */
import { join } from "node:path";
import type { JobRequest } from "../src/jobs/protocol";
import { runJob } from "../src/jobs/run-job";

// Electron would only warn, and the job would seem to run for ever.
process.on("unhandledRejection", (reason) => {
  throw reason;
});

process.parentPort.on("message", ({ data }) => {
  void runJob(
    data as JobRequest,
    (event) => process.parentPort.postMessage(event),
    () => join(__dirname, "highs.wasm"),
  );
});
