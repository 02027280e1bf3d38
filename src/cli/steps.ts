/** What every command does at the terminal around its work. */
import { InputError, type InputProblem } from "../network/input-error";
import type { Plan } from "../network/model";
import type { PlanOptions } from "../network/plan-options";
import { type Input, readInput } from "../node/input";
import { formatSeconds } from "../text/words";
import { warn } from "./terminal";

const REFRESH_MILLISECONDS = 200;
const CLEAR_LINE = "\r\u001b[K";

/** Prints the warnings, and refuses a plan that has `problemsOf`. */
export async function readAloud(
  paths: readonly string[],
  options: PlanOptions,
  problemsOf: (plan: Plan) => readonly InputProblem[],
): Promise<Input> {
  const input = await readInput(paths, options);
  warn(input.warnings);
  const problems = problemsOf(input.project.plan).map(({ place, message }) => ({
    place: `${paths.join(", ")}, ${place}`,
    message,
  }));
  if (problems.length > 0) throw new InputError(problems);
  return input;
}

/** Lets Ctrl-C stop a search, and keeps one line about it up to date on a terminal. */
export async function watched<Result>(
  search: (signal: AbortSignal, show: (state: string) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  const stop = new AbortController();
  // It stays on: npx passes Ctrl-C on, so a second arrives while the result is being written.
  process.on("SIGINT", () => stop.abort());
  if (!stderr.isTTY || process.env.TERM === "dumb") return search(stop.signal, () => undefined);

  const began = performance.now();
  let state = "starting";
  const timer = setInterval(() => {
    const line = `${formatSeconds((performance.now() - began) / 1000)}  ${state}  (Ctrl-C stops here)`;
    // A line that wrapped could not be written over.
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  }, REFRESH_MILLISECONDS);
  return search(stop.signal, (latest) => (state = latest)).finally(() => {
    clearInterval(timer);
    stderr.write(CLEAR_LINE);
  });
}
