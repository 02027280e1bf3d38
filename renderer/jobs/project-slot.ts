import { host } from "../host";
import { useProject } from "../store/project";
import { JobQueue, type JobRunner } from "./job-queue";
import { JobSlot } from "./job-slot";

/** Comparisons and questions about links share the cores. A plain solve never waits for them. */
export const backgroundJobs = new JobQueue(host);

/** A slot whose jobs die with the open project, so that no result lands in the next one. */
export function projectSlot(runner: JobRunner, reset: () => void): JobSlot {
  const slot = new JobSlot(runner);
  useProject.subscribe((state, previous) => {
    if (state.session === previous.session) return;
    slot.drop();
    reset();
  });
  return slot;
}
