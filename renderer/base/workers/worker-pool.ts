/** Runs each task in a worker of its own, so that cancelling one is simply ending its worker. */
import type { TaskReply, TaskTable } from "../../../src/jobs/tasks";

export type ValueOf<Task extends TaskTable[string]> = Awaited<ReturnType<Task>>;

/** No reply follows an abort. */
type RunTask<Tasks extends TaskTable> = <Name extends keyof Tasks>(
  name: Name,
  args: Parameters<Tasks[Name]>,
  signal?: AbortSignal,
) => Promise<TaskReply<ValueOf<Tasks[Name]>>>;

/** Many tasks take less time than starting a worker, so up to `mostIdle` are kept for the next. */
export function workerPool<Tasks extends TaskTable>(
  launch: () => Worker,
  mostIdle = 0,
): RunTask<Tasks> {
  const idle: Worker[] = [];
  return (name, args, signal) =>
    new Promise((resolve) => {
      const worker = idle.pop() ?? launch();
      const abort = (): void => release(false);
      function release(isReusable: boolean): void {
        signal?.removeEventListener("abort", abort);
        worker.onmessage = worker.onerror = null;
        if (isReusable && idle.length < mostIdle) idle.push(worker);
        else worker.terminate();
      }
      signal?.addEventListener("abort", abort);
      worker.onmessage = ({ data }: MessageEvent<TaskReply<never>>) => {
        release(true);
        resolve(data);
      };
      worker.onerror = (error) => {
        error.preventDefault();
        release(false);
        resolve({ status: "failed", message: error.message || "It could not be started." });
      };
      worker.postMessage({ name, args });
    });
}
