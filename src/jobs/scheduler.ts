/** The one scheduler, for the app in both forms, the command and the library. */
import { projectOf } from "../network/project";
import { endsJob, type JobEvent, type JobRequest } from "./protocol";

export interface RunningJob {
  /** Kills the job. No event follows. */
  stop(): void;
}

export interface JobRunner {
  startJob(request: JobRequest, onEvent: (event: JobEvent) => void): RunningJob;
}

/** A process or a worker that runs the jobs sent to it. */
export interface Solver {
  send(request: JobRequest): void;
  kill(): void;
}

/** A solver that dies must report a `failed` event, with or without a job. */
export type LaunchSolver = (onEvent: (event: JobEvent) => void) => Solver;

/** A longer solve leaves much memory behind, and the next would gain little from its compiled code. */
const LONGEST_KEPT_SECONDS = 5;

interface Job {
  readonly request: JobRequest;
  readonly onEvent: (event: JobEvent) => void;
}

/**
 * Gives each job a solver to itself. Those that can wait take one core each, in the order in which
 * they came. One solver is kept for the next job, since most of a short solve is compiling.
 */
export class Scheduler implements JobRunner {
  private readonly waiting = new Set<Job>();
  private readonly running = new Map<Solver, Job>();
  private spare: Solver | null = null;

  constructor(
    private readonly launchSolver: LaunchSolver,
    private readonly cores: number,
  ) {}

  startJob(request: JobRequest, onEvent: Job["onEvent"]): RunningJob {
    const job = { request, onEvent };
    if (request.canWait) this.waiting.add(job);
    else this.run(job);
    this.fillCoresSoon();
    return { stop: () => this.stop(job) };
  }

  /** Has a solver load and compile the engine before the first job comes. */
  warmUp(): void {
    const sites = Array.from({ length: 20 }, (_, at) => ({
      id: String(at),
      position: { x: (at * 37) % 101, y: (at * at * 11) % 103 },
    }));
    const { plan } = projectOf({ coordinates: "plane", sites, links: [] });
    this.spare ??= this.launch();
    this.spare.send({
      plan: { ...plan, requirement: { k: 3, connectivity: "node" } },
      settings: {},
      isSilent: true,
    });
  }

  /** Kills every solver. No event follows. */
  stopAll(): void {
    this.waiting.clear();
    for (const solver of [...this.running.keys(), this.spare]) this.discard(solver);
  }

  /** A busy solver reads no messages, so to stop it is to kill it. */
  private stop(job: Job): void {
    this.waiting.delete(job);
    for (const [solver, own] of this.running) if (own === job) this.discard(solver);
    this.fillCoresSoon();
  }

  /** Deferred, so that stopping a batch one job at a time does not start the rest of it. */
  private fillCoresSoon(): void {
    queueMicrotask(() => {
      for (const job of this.waiting) {
        const busy = [...this.running.values()].filter(({ request }) => request.canWait);
        if (busy.length >= this.cores) return;
        this.waiting.delete(job);
        this.run(job);
      }
    });
  }

  private run(job: Job): void {
    const solver = this.spare ?? this.launch();
    this.spare = null;
    this.running.set(solver, job);
    solver.send(job.request);
  }

  private launch(): Solver {
    const solver = this.launchSolver((event) => {
      const job = this.running.get(solver);
      if (!job && solver !== this.spare) return;
      if (event.type === "done" && event.result.stats.seconds <= LONGEST_KEPT_SECONDS) {
        this.discard(this.spare);
        this.running.delete(solver);
        this.spare = solver;
      } else if (endsJob(event)) this.discard(solver);
      if (endsJob(event)) this.fillCoresSoon();
      job?.onEvent(event);
    });
    return solver;
  }

  private discard(solver: Solver | null): void {
    if (!solver) return;
    if (this.spare === solver) this.spare = null;
    this.running.delete(solver);
    solver.kill();
  }
}
