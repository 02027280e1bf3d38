/** The one function that runs a job: in a utility process, a Web Worker or the command line. */
import { loadEngine, type Engine } from "../engine";
import { hasBudget } from "../network/budgets";
import { InputError } from "../network/input-error";
import { budgetJob } from "./budget-job";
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
    const job = hasBudget(request.plan) ? budgetJob : solveJob;
    emit({ type: "done", result: job(await loaded, request, emit) });
  } catch (error) {
    if (error instanceof InputError) return emit({ type: "refused", problems: error.problems });
    // A crash may have left the LP solver's memory in any state.
    loaded = null;
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    emit({ type: "failed", message, stack });
  }
}
