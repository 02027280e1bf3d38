import { beforeEach, expect, test, vi } from "vitest";
import { listedTopology } from "../../../src/analysis";
import { planOf } from "../answers/fixtures";

let workers: FakeWorker[];

class FakeWorker {
  onmessage: ((event: { data: unknown }) => void) | null = null;
  onerror: ((event: { message: string; preventDefault(): void }) => void) | null = null;
  postMessage = vi.fn();
  terminate = vi.fn();
  constructor() {
    workers.push(this);
  }
}

beforeEach(() => {
  workers = [];
  vi.resetModules();
  vi.stubGlobal("Worker", FakeWorker);
});

async function start() {
  const { startAnalysis } = await import("../../../renderer/analysis/worker-pool");
  const onReply = vi.fn();
  const cancel = startAnalysis("criticalCuts", [listedTopology(planOf("AB", "AB"))], onReply);
  return { onReply, cancel };
}

test("cancelling ends the worker, and no reply follows", async () => {
  const { onReply, cancel } = await start();
  cancel();
  workers[0].onmessage?.({ data: { status: "done" } });
  expect(workers[0].terminate).toHaveBeenCalledOnce();
  expect(onReply).not.toHaveBeenCalled();
});

test("a finished worker is used again, and a late cancellation leaves its new analysis alone", async () => {
  const first = await start();
  workers[0].onmessage!({ data: "one" });
  const second = await start();
  first.cancel();
  workers[0].onmessage!({ data: "two" });
  expect(workers).toHaveLength(1);
  expect([first.onReply.mock.calls, second.onReply.mock.calls]).toEqual([[["one"]], [["two"]]]);
});

test("a worker that crashes is reported and replaced", async () => {
  const { onReply } = await start();
  workers[0].onerror!({ message: "Out of memory", preventDefault: () => {} });
  await start();
  expect(onReply).toHaveBeenCalledWith({ status: "failed", message: "Out of memory" });
  expect(workers).toHaveLength(2);
});
