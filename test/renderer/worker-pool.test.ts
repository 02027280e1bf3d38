import { beforeEach, expect, test, vi } from "vitest";
import { workerPool } from "../../renderer/base/workers/worker-pool";

let workers: FakeWorker[];
let run: ReturnType<typeof workerPool>;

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
  run = workerPool(() => new FakeWorker() as never, 1);
});

function start() {
  const [onReply, stop] = [vi.fn(), new AbortController()];
  void run("task", [], stop.signal).then(onReply);
  return { onReply, cancel: () => stop.abort() };
}

test("cancelling ends the worker, and no reply follows", async () => {
  const { onReply, cancel } = start();
  cancel();
  workers[0].onmessage?.({ data: { status: "done" } });
  await Promise.resolve();
  expect(workers[0].terminate).toHaveBeenCalledOnce();
  expect(onReply).not.toHaveBeenCalled();
});

test("a finished worker is used again, and a late cancellation leaves its new task alone", async () => {
  const first = start();
  workers[0].onmessage!({ data: "one" });
  const second = start();
  first.cancel();
  workers[0].onmessage!({ data: "two" });
  await Promise.resolve();
  expect(workers).toHaveLength(1);
  expect([first.onReply.mock.calls, second.onReply.mock.calls]).toEqual([[["one"]], [["two"]]]);
});

test("a worker that crashes is reported and replaced", async () => {
  const { onReply } = start();
  workers[0].onerror!({ message: "Out of memory", preventDefault: () => {} });
  start();
  await Promise.resolve();
  expect(onReply).toHaveBeenCalledWith({ status: "failed", message: "Out of memory" });
  expect(workers).toHaveLength(2);
});
