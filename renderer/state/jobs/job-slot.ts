import { advance, type Progress, startProgress } from "../../../src/jobs/progress";
import type { JobEvent, JobRequest } from "../../../src/jobs/protocol";
import type { RunningJob, JobRunner } from "../../../src/jobs/scheduler";
import { type Moment, withMoment } from "./history";

export interface JobState extends Progress {
  readonly history: readonly Moment[];
}

export type Report = (jobs: readonly JobState[], isOver: boolean) => void;

interface Batch {
  jobs: readonly JobState[];
  readonly running: RunningJob[];
  readonly report: Report;
  timer?: ReturnType<typeof setTimeout>;
}

/** A solver can find designs faster than the map can draw them. */
export const REPORT_EVERY_MS = 120;

/** Holds one batch of jobs at a time, and reports what they have found so far. */
export class JobSlot {
  private batch: Batch | null = null;

  constructor(private readonly runner: JobRunner) {}

  /** Stops the batch before it, which makes its last report first. */
  start(requests: readonly JobRequest[], report: Report): void {
    this.stop();
    const jobs = requests.map(({ plan }) => ({ ...startProgress(plan.requirement), history: [] }));
    const batch: Batch = { jobs, running: [], report };
    this.batch = batch;
    report(jobs, false);
    requests.forEach((request, index) => {
      const job = this.runner.startJob(request, (event) => this.receive(batch, index, event));
      batch.running.push(job);
    });
  }

  /** Kills the jobs and makes a last report, with all that they found. */
  stop(): void {
    const { batch } = this;
    this.drop();
    batch?.report(batch.jobs, true);
  }

  /** Kills the jobs with no further report. */
  drop(): void {
    clearTimeout(this.batch?.timer);
    for (const job of this.batch?.running ?? []) job.stop();
    this.batch = null;
  }

  private receive(batch: Batch, index: number, event: JobEvent): void {
    if (batch !== this.batch) return;
    const progress = advance(batch.jobs[index], event);
    const history = withMoment(batch.jobs[index].history, progress.result);
    batch.jobs = batch.jobs.with(index, { ...progress, history });
    if (batch.jobs.every((job) => job.ending)) return this.stop();
    batch.timer ??= setTimeout(() => {
      batch.timer = undefined;
      batch.report(batch.jobs, false);
    }, REPORT_EVERY_MS);
  }
}
