import { endsJob } from "../../src/jobs/job-end";
import type { JobEvent, JobRequest } from "../../src/jobs/protocol";
import type { RunningJob } from "./host";

/** A process or a worker that runs the jobs sent to it. */
export interface Solver {
  send(request: JobRequest): void;
  kill(): void;
}

/** A solver that dies must report a `failed` event, with or without a job. */
export type LaunchSolver = (onEvent: (event: JobEvent) => void) => Solver;

/** A longer solve leaves much memory behind, and the next would gain little from its compiled code. */
const LONGEST_KEPT_SECONDS = 5;

interface Pooled {
  readonly solver: Solver;
  onEvent: ((event: JobEvent) => void) | null;
}

/** Gives each job a solver to itself, and keeps one for the next job: most of a short solve is compiling. */
export class SolverPool {
  private spare: Pooled | null = null;

  constructor(private readonly launchSolver: LaunchSolver) {}

  startJob(request: JobRequest, onEvent: (event: JobEvent) => void): RunningJob {
    const pooled = this.spare ?? this.launch();
    this.spare = null;
    const report = (event: JobEvent): void => {
      if (event.type === "done" && event.result.stats.seconds <= LONGEST_KEPT_SECONDS) {
        this.keep(pooled);
      } else if (endsJob(event)) this.discard(pooled);
      onEvent(event);
    };
    pooled.onEvent = report;
    pooled.solver.send(request);
    // A busy solver reads no messages, so to stop it is to kill it, unless it has gone on to another job.
    return { stop: () => void (pooled.onEvent === report && this.discard(pooled)) };
  }

  dropSpare(): void {
    if (this.spare) this.discard(this.spare);
  }

  private launch(): Pooled {
    const solver = this.launchSolver((event) => pooled.onEvent?.(event));
    const pooled: Pooled = { solver, onEvent: null };
    return pooled;
  }

  private keep(pooled: Pooled): void {
    this.dropSpare();
    this.spare = pooled;
    // All that an idle solver can report is its death.
    pooled.onEvent = () => this.discard(pooled);
  }

  private discard(pooled: Pooled): void {
    if (this.spare === pooled) this.spare = null;
    pooled.onEvent = null;
    pooled.solver.kill();
  }
}
