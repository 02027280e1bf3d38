import { availableParallelism } from "node:os";
import { join } from "node:path";
import { utilityProcess } from "electron";
import { type RunningJob, Scheduler, type Solver } from "../src/jobs/scheduler";
import { endsJob, solverCrash, type JobEvent, type JobRequest } from "../src/jobs/protocol";

function launchProcess(onEvent: (event: JobEvent) => void): Solver {
  const solver = utilityProcess.fork(join(__dirname, "solver.cjs"), [], {
    serviceName: "Menger Solver",
  });
  solver.on("message", onEvent);
  solver.on("exit", (code) => onEvent(solverCrash(`exit code ${code}`)));
  // An emitter throws an error that nobody listens for. An exit follows it.
  solver.on("error", (type, location) => console.error(`${type} in the solver: ${location}`));
  return {
    send: (request) => solver.postMessage(request),
    kill() {
      // It cannot be killed before it has started.
      if (!solver.kill()) solver.once("spawn", () => solver.kill());
    },
  };
}

/** The page's jobs by their names, each in a utility process. */
export class Jobs {
  private readonly solvers = new Scheduler(launchProcess, availableParallelism());
  private readonly running = new Map<string, RunningJob>();

  constructor(private readonly onEvent: (job: string, event: JobEvent) => void) {
    this.solvers.warmUp();
  }

  start(job: string, request: JobRequest): void {
    if (this.running.has(job)) throw new Error("That job is already running.");
    const report = (event: JobEvent): void => {
      if (endsJob(event)) this.running.delete(job);
      this.onEvent(job, event);
    };
    this.running.set(job, this.solvers.startJob(request, report));
  }

  stop(job: string): void {
    this.running.get(job)?.stop();
    this.running.delete(job);
  }

  stopAll(): void {
    this.running.clear();
    this.solvers.stopAll();
  }
}
