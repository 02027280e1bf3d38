import { join } from "node:path";
import { utilityProcess, type UtilityProcess } from "electron";
import { endsJob, solverCrash } from "../renderer/host/job-end";
import type { JobEvent, JobRequest } from "../src/jobs/protocol";

/** One utility process a job. A busy solver reads no messages, so to stop one is to kill it. */
export class Jobs {
  private readonly running = new Map<string, UtilityProcess>();

  constructor(private readonly onEvent: (job: string, event: JobEvent) => void) {}

  start(job: string, request: JobRequest): void {
    if (this.running.has(job)) throw new Error("That job is already running.");
    const solver = utilityProcess.fork(join(__dirname, "solver.cjs"), [], {
      serviceName: "Menger Solver",
    });
    this.running.set(job, solver);
    const report = (event: JobEvent): void => {
      if (this.running.get(job) !== solver) return;
      if (endsJob(event)) this.stop(job);
      this.onEvent(job, event);
    };
    solver.on("message", report);
    solver.on("exit", (code) => report(solverCrash(`exit code ${code}`)));
    // An emitter throws an error that nobody listens for. An exit follows it.
    solver.on("error", (type, location) => console.error(`${type} in the solver: ${location}`));
    solver.postMessage(request);
  }

  stop(job: string): void {
    const solver = this.running.get(job);
    this.running.delete(job);
    // It cannot be killed before it has started.
    if (solver && !solver.kill()) solver.once("spawn", () => solver.kill());
  }

  stopAll(): void {
    for (const job of this.running.keys()) this.stop(job);
  }
}
