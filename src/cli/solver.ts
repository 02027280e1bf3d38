/** The solver's process: a request on standard input, and a line of JSON for each event on standard output. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { deserialize } from "node:v8";
import type { JobEvent, JobRequest } from "../jobs/protocol";
import { runJob } from "../jobs/run-job";
import { optimiseOnlyHotWasm } from "./compiler-settings";

const STANDARD_OUTPUT = 1;

/** A stream would queue events until the solve is over. This write also ends a solver whose command is gone. */
function send(event: JobEvent): void {
  try {
    writeFileSync(STANDARD_OUTPUT, `${JSON.stringify(event)}\n`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EPIPE") process.exit();
    throw error;
  }
}

optimiseOnlyHotWasm();
void buffer(process.stdin).then((request) =>
  runJob(deserialize(request) as JobRequest, send, () => join(__dirname, "highs.wasm")),
);
