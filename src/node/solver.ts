/** The solver's process: requests come as messages, and each event leaves as a line of JSON. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { JobEvent, JobRequest } from "../jobs/protocol";
import { runJob } from "../jobs/run-job";
import { optimiseOnlyHotWasm } from "./compiler-settings";

/** Not standard output, which stops being blocking once anything touches `process.stdout`. */
const EVENT_PIPE = 3;

/** A stream or a message would be queued until the solve is over. */
function send(event: JobEvent): void {
  try {
    writeFileSync(EVENT_PIPE, `${JSON.stringify(event)}\n`);
  } catch {
    // Nobody is listening any more.
    process.kill(process.pid, "SIGKILL");
  }
}

// A terminal sends Ctrl-C to us too. What it means is for our parent to decide.
process.on("SIGINT", () => undefined);
optimiseOnlyHotWasm();
process.on("message", (request: JobRequest) => {
  void runJob(request, send, () => join(__dirname, "highs.wasm"));
});
