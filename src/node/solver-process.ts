import { fork, spawn, type ChildProcess } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import {
  type FrontierEvent,
  type FrontierRequest,
  NO_FRONTIER,
  startFrontier,
} from "../jobs/frontier";
import { advance, type Progress, startProgress } from "../jobs/progress";
import { solverCrash, type JobEvent, type JobRequest } from "../jobs/protocol";
import { type JobRunner, Scheduler, type Solver } from "../jobs/scheduler";
import { InputError } from "../network/input-error";
import type { Frontier, SolveResult } from "../network/result";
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

/** It ends only by being killed: Node may hang as it exits while its compiler is still at work. */
function launchProcess(onEvent: (event: JobEvent) => void): Solver {
  const solver = fork(join(__dirname, "solver.cjs"), {
    execArgv: SOLVER_NODE_OPTIONS,
    stdio: ["ignore", "ignore", "inherit", "pipe", "ipc"],
    serialization: "advanced",
  });
  killWhenWeDie(solver);
  solver.on("error", ({ message }) => onEvent(solverCrash(message)));
  solver.on("close", (code, signal) => onEvent(solverCrash(signal ?? `exit code ${code}`)));
  onEachLine(solver.stdio[3] as Readable, (line) => onEvent(JSON.parse(line) as JobEvent));
  return {
    // If it dies before it has read the request, its exit says why.
    send: (request) => solver.send(request, () => undefined),
    kill: () => solver.kill("SIGKILL"),
  };
}

export interface RunOptions {
  /** Solves to run at once. The default is one a core. */
  readonly jobs?: number;
  /** Stops the search, and each job keeps the best that it had found. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (jobs: readonly Progress[], event: JobEvent, job: number) => void;
}

type Receive<Event> = (event: Event, finish: () => void) => void;

/** Runs jobs in child processes until `receive` finishes, and leaves none behind. */
async function withProcesses<Event extends JobEvent | FrontierEvent>(
  { jobs: cores = availableParallelism(), signal }: Pick<RunOptions, "jobs" | "signal">,
  start: (runner: JobRunner, listen: (receive: Receive<Event>) => (event: Event) => void) => void,
): Promise<void> {
  const scheduler = new Scheduler(launchProcess, cores);
  const listening = new AbortController();
  await new Promise<void>((resolve, reject) => {
    if (signal?.aborted) return resolve();
    signal?.addEventListener("abort", () => resolve(), listening);
    start(scheduler, (receive) => (event) => {
      try {
        if (event.type === "refused") throw new InputError(event.problems);
        if (event.type === "failed")
          throw Object.assign(new Error(event.message), { stack: event.stack });
        receive(event, resolve);
      } catch (error) {
        reject(error);
      }
    });
  }).finally(() => {
    listening.abort();
    scheduler.stopAll();
  });
}

export async function runInProcesses(
  requests: readonly JobRequest[],
  options: RunOptions,
): Promise<SolveResult[]> {
  const jobs = requests.map(({ plan }) => startProgress(plan.requirement));
  await withProcesses<JobEvent>(options, (runner, listen) =>
    requests.forEach((request, job) =>
      runner.startJob(
        request,
        listen((event, finish) => {
          jobs[job] = advance(jobs[job], event);
          options.onProgress?.(jobs, event, job);
          if (jobs.every(({ ending }) => ending)) finish();
        }),
      ),
    ),
  );
  return jobs.map(({ result }) => result);
}

export interface FrontierRun extends Omit<RunOptions, "onProgress"> {
  readonly onPoints?: (frontier: Frontier) => void;
}

export async function frontierInProcesses(
  request: FrontierRequest,
  options: FrontierRun,
): Promise<Frontier> {
  let frontier = NO_FRONTIER;
  await withProcesses<FrontierEvent>(options, (runner, listen) =>
    startFrontier(
      runner,
      request,
      listen((event, finish) => {
        if ("frontier" in event) frontier = event.frontier;
        options.onPoints?.(frontier);
        if (event.type === "done") finish();
      }),
    ),
  );
  return frontier;
}
