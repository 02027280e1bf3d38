import { spawn } from "node:child_process";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { serialize } from "node:v8";
import { solverCrash } from "../jobs/job-end";
import type { JobEvent, JobRequest } from "../jobs/protocol";
import { SOLVER_NODE_OPTIONS } from "./compiler-settings";

const CTRL_C_ON_WINDOWS = 0xc000013a;

/** A solver that is killed may leave its last line unfinished, and that one is dropped. */
function onEachLine(stream: Readable, onLine: (line: string) => void): void {
  let unfinished = "";
  stream.setEncoding("utf8").on("data", (text: string) => {
    const lines = text.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    lines.forEach(onLine);
  });
}

/** Ends when the process does. A busy solver reads no messages, so to stop it is to kill it. */
export function runInProcess(
  request: JobRequest,
  onEvent: (event: JobEvent) => void,
  stop: AbortController,
): Promise<void> {
  const solver = spawn(process.execPath, [...SOLVER_NODE_OPTIONS, join(__dirname, "solver.cjs")], {
    stdio: ["pipe", "pipe", "inherit"],
    windowsHide: true,
  });
  const kill = (): void => void solver.kill("SIGKILL");
  stop.signal.addEventListener("abort", kill);
  solver.on("error", ({ message }) => onEvent(solverCrash(message)));
  // If it dies before it has read the request, its exit says why.
  solver.stdin.on("error", () => undefined).end(serialize(request));
  onEachLine(solver.stdout, (line) => onEvent(JSON.parse(line) as JobEvent));
  return new Promise((resolve) =>
    solver.on("close", (code, signal) => {
      stop.signal.removeEventListener("abort", kill);
      // A terminal sends Ctrl-C to the solver too, which may hear it first.
      if (signal === "SIGINT" || code === CTRL_C_ON_WINDOWS) stop.abort();
      if (code !== 0 && !stop.signal.aborted) onEvent(solverCrash(signal ?? `exit code ${code}`));
      resolve();
    }),
  );
}
