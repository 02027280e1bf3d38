import type { JobEvent, JobRequest } from "../../src/jobs/protocol";
import { runJob } from "../../src/jobs/run-job";
import type { Plan } from "../../src/network/model";

export async function eventsOf(plan: Plan, rest: Partial<JobRequest> = {}) {
  const events: JobEvent[] = [];
  // The runner cannot interrupt a solve, so one that hangs has to end by itself.
  const settings = { timeLimitSeconds: 60, ...rest.settings };
  await runJob({ plan, ...rest, settings }, (event) => events.push(event));
  return events;
}

export async function resultOf(plan: Plan, rest: Partial<JobRequest> = {}) {
  const last = (await eventsOf(plan, rest)).at(-1);
  if (last?.type !== "done") throw new Error(`The job ended with ${JSON.stringify(last)}`);
  return last.result;
}
