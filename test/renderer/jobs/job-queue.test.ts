import { expect, test } from "vitest";
import { JobQueue } from "../../../renderer/jobs/job-queue";
import type { JobEvent } from "../../../src/jobs/protocol";
import { designEvent, fakeHost, planOf, proven } from "../answers/fixtures";

async function queueOfFour() {
  const host = fakeHost(2);
  const queue = new JobQueue(host);
  const heard: [number, string][] = [];
  const handles = [0, 1, 2, 3].map((gap) =>
    queue.startJob({ plan: planOf("AB"), settings: { gap } }, ({ type }) =>
      heard.push([gap, type]),
    ),
  );
  const started = async () => {
    await Promise.resolve();
    return host.jobs.map(({ request }) => request.settings.gap);
  };
  await started();
  return { host, heard, handles, started };
}

test.each<JobEvent>([
  { type: "done", result: proven(1) },
  { type: "refused", problems: [] },
  { type: "failed", message: "crash" },
])("runs one job a core, and the next when one is $type", async (ending) => {
  const { host, heard, started } = await queueOfFour();
  host.jobs[1].emit(designEvent(5));
  expect(await started()).toEqual([0, 1]);
  host.jobs[1].emit(ending);
  expect(await started()).toEqual([0, 1, 2]);
  expect(heard).toEqual([
    [1, "design"],
    [1, ending.type],
  ]);
});

test("a stopped job gives up its core or its place in line", async () => {
  const { host, handles, started } = await queueOfFour();
  handles[2].stop();
  handles[0].stop();
  expect(await started()).toEqual([0, 1, 3]);
  expect(host.jobs.map((job) => job.isStopped)).toEqual([true, false, false]);
});

test("stopping all jobs starts none of those that wait", async () => {
  const { handles, started } = await queueOfFour();
  for (const handle of handles) handle.stop();
  expect(await started()).toEqual([0, 1]);
});
