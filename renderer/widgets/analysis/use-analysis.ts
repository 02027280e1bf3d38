import { useEffect, useState } from "react";
import type { TaskReply } from "../../../src/jobs/tasks";
import { type ValueOf, workerPool } from "../../base/workers/worker-pool";
import type { Analyses } from "./analysis-worker";

/** An audit's worth are kept warm. */
export const analyse = workerPool<Analyses>(
  () => new Worker(new URL("./analysis-worker.ts", import.meta.url), { type: "module" }),
  5,
);

type Outcome<Result> = TaskReply<Result> | { readonly status: "cancelled" };

export interface Analysis<Result> {
  readonly outcome: Outcome<Result> | { readonly status: "working" };
  /** The answer to exactly these arguments, once there is one. */
  readonly value: Result | undefined;
  /** While working, the answer to the arguments before. Whoever shows it marks it as such. */
  readonly shown: Result | undefined;
  readonly cancel: () => void;
  readonly retry: () => void;
}

const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

/** Runs an analysis off the main thread, again whenever an argument changes its identity. */
export function useAnalysis<Name extends keyof Analyses>(
  name: Name,
  ...given: Parameters<Analyses[Name]>
): Analysis<ValueOf<Analyses[Name]>> {
  const [args, setArgs] = useState(given);
  const [last, setLast] = useState<{
    args: unknown;
    outcome: Outcome<ValueOf<Analyses[Name]>>;
  } | null>(null);
  const areArgsCurrent = isSameList(args, given);
  if (!areArgsCurrent) setArgs(given);
  const isSettled = areArgsCurrent && last?.args === args;

  useEffect(() => {
    if (isSettled) return undefined;
    const stop = new AbortController();
    void analyse(name, args, stop.signal).then((outcome) => setLast({ args, outcome }));
    return () => stop.abort();
  }, [name, args, isSettled]);

  const shown = last?.outcome.status === "done" ? last.outcome.value : undefined;
  return {
    outcome: isSettled ? last.outcome : { status: "working" },
    value: isSettled ? shown : undefined,
    shown,
    cancel: () => setLast({ args, outcome: { status: "cancelled" } }),
    retry: () => setLast(null),
  };
}
