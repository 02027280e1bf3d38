import { fork, spawn, type ChildProcess } from "node:child_process";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { endsJob, solverCrash } from "../jobs/job-end";
import type { JobEvent, JobRequest } from "../jobs/protocol";
import { SOLVER_NODE_OPTIONS } from "./compiler-settings";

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

/**
 * Windows ends a process's children with it. Elsewhere a shell waits on a pipe, which closes however
 * we die. A thread in the solver could do the same, but would add a tenth to a short solve.
 */
function killWhenWeDie(child: ChildProcess): void {
  if (process.platform === "win32" || child.pid === undefined) return;
  const script = `trap '' INT TERM HUP; read line; kill -9 ${child.pid}`;
  const watcher = spawn("/bin/sh", ["-c", script], { stdio: ["pipe", "ignore", "ignore"] });
  // With no shell, the solver still ends at its next report.
  watcher.on("error", () => undefined);
  child.on("exit", () => watcher.kill("SIGKILL"));
}

/**
 * Ends with the job's last event, or when stopped. The solver is always killed: a busy one reads no
 * messages, and Node may hang as it exits while its compiler is still at work.
 */
export function runInProcess(
  request: JobRequest,
  onEvent: (event: JobEvent) => void,
  stop: AbortSignal,
): Promise<void> {
  const solver = fork(join(__dirname, "solver.cjs"), {
    execArgv: SOLVER_NODE_OPTIONS,
    stdio: ["ignore", "ignore", "inherit", "pipe", "ipc"],
    serialization: "advanced",
  });
  killWhenWeDie(solver);
  return new Promise((resolve) => {
    let isOver = false;
    function end(): void {
      isOver = true;
      stop.removeEventListener("abort", end);
      solver.kill("SIGKILL");
      resolve();
    }
    function report(event: JobEvent): void {
      if (isOver) return;
      if (endsJob(event)) end();
      onEvent(event);
    }
    stop.addEventListener("abort", end);
    solver.on("error", ({ message }) => report(solverCrash(message)));
    solver.on("close", (code, signal) => report(solverCrash(signal ?? `exit code ${code}`)));
    onEachLine(solver.stdio[3] as Readable, (line) => report(JSON.parse(line) as JobEvent));
    // If it dies before it has read the request, its exit says why.
    solver.send(request, () => undefined);
  });
}
