/** The one function that runs a job: in a utility process, a Web Worker or the command line. */
import { loadEngine, type Engine } from "../engine";
import { InputError } from "../network/input-error";
import type { JobEvent, JobRequest } from "./protocol";
import { solveJob } from "./solve-job";

let loaded: Promise<Engine> | null = null;

/** Ends with exactly one `done`, `refused` or `failed` event, and never rejects. */
export async function runJob(
  request: JobRequest,
  onEvent: (event: JobEvent) => void,
  locateWasm?: () => string,
): Promise<void> {
  const emit = request.isSilent ? () => undefined : onEvent;
  try {
    loaded ??= loadEngine(locateWasm);
    emit({ type: "done", result: solveJob(await loaded, request, emit) });
  } catch (error) {
    if (error instanceof InputError) return emit({ type: "refused", problems: error.problems });
    // A crash may have left the LP solver's memory in any state.
    loaded = null;
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    emit({ type: "failed", message, stack });
  }
}
