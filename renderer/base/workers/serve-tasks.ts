import { answer, type TaskRequest, type TaskTable } from "../../../src/jobs/tasks";

/** The whole of a worker's part. */
export function serveTasks(tasks: TaskTable): void {
  self.onmessage = async ({ data }: MessageEvent<TaskRequest>) =>
    self.postMessage(await answer(tasks, data));
}
