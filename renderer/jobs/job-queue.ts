import { endsJob } from "../../src/jobs/job-end";
import type { JobEvent, JobRequest } from "../../src/jobs/protocol";
import type { Host, RunningJob } from "../host/host";

export type JobRunner = Pick<Host, "startJob">;

interface Entry {
  readonly request: JobRequest;
  readonly onEvent: (event: JobEvent) => void;
}

/** Runs jobs side by side, one a core, in the order in which they came. */
export class JobQueue implements JobRunner {
  private readonly waiting = new Set<Entry>();
  private readonly running = new Map<Entry, RunningJob>();

  constructor(private readonly host: Pick<Host, "cores" | "startJob">) {}

  startJob(request: JobRequest, onEvent: (event: JobEvent) => void): RunningJob {
    const entry: Entry = { request, onEvent };
    this.waiting.add(entry);
    this.fillCoresSoon();
    return {
      stop: () => {
        this.running.get(entry)?.stop();
        this.remove(entry);
      },
    };
  }

  private remove(entry: Entry): void {
    this.waiting.delete(entry);
    this.running.delete(entry);
    this.fillCoresSoon();
  }

  /** Deferred, so that stopping a batch one job at a time does not start the rest of it. */
  private fillCoresSoon(): void {
    queueMicrotask(() => {
      for (const entry of this.waiting) {
        if (this.running.size >= this.host.cores) return;
        this.waiting.delete(entry);
        this.running.set(entry, this.launch(entry));
      }
    });
  }

  private launch(entry: Entry): RunningJob {
    return this.host.startJob(entry.request, (event) => {
      if (endsJob(event)) this.remove(entry);
      entry.onEvent(event);
    });
  }
}
