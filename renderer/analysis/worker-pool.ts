/** Runs each analysis in a worker of its own, so that cancelling one is simply ending its worker. */
import type { AnalysisName, AnalysisReply, Arguments, Value } from "./protocol";

/** Most analyses take less time than starting a worker, so an audit's worth are kept warm. */
const MOST_IDLE = 5;
const idle: Worker[] = [];

/** Returns the function that cancels it. No reply follows a cancellation. */
export function startAnalysis<Name extends AnalysisName>(
  name: Name,
  args: Arguments<Name>,
  onReply: (reply: AnalysisReply<Value<Name>>) => void,
): () => void {
  const worker =
    idle.pop() ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  let isBusy = true;

  function release(isReusable: boolean): void {
    if (!isBusy) return;
    isBusy = false;
    worker.onmessage = worker.onerror = null;
    if (isReusable && idle.length < MOST_IDLE) idle.push(worker);
    else worker.terminate();
  }

  worker.onmessage = ({ data }: MessageEvent<AnalysisReply<Value<Name>>>) => {
    release(true);
    onReply(data);
  };
  worker.onerror = (error) => {
    error.preventDefault();
    release(false);
    onReply({ status: "failed", message: error.message || "It could not be started." });
  };
  worker.postMessage({ name, args });
  return () => release(false);
}
