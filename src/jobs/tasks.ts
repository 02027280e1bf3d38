/** Calling a function in another thread, for the app's workers and the library's alike. */
import { InputError, type InputProblem } from "../network/input-error";

export type TaskTable = Readonly<Record<string, (...args: never[]) => unknown>>;

export interface TaskRequest {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** An error loses its class on the way, so it travels as data. */
export type TaskReply<Value> =
  | { readonly status: "done"; readonly value: Value }
  | { readonly status: "refused"; readonly problems: readonly InputProblem[] }
  | { readonly status: "failed"; readonly message: string };

export async function answer(
  tasks: TaskTable,
  { name, args }: TaskRequest,
): Promise<TaskReply<unknown>> {
  try {
    return { status: "done", value: await Reflect.apply(tasks[name], undefined, args) };
  } catch (error) {
    if (error instanceof InputError) return { status: "refused", problems: error.problems };
    return { status: "failed", message: error instanceof Error ? error.message : String(error) };
  }
}

export function valueOf<Value>(reply: TaskReply<Value>): Value {
  if (reply.status === "done") return reply.value;
  throw reply.status === "refused" ? new InputError(reply.problems) : new Error(reply.message);
}
