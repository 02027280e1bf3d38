import { solveJson } from "../../formats";
import type { Progress } from "../../jobs/progress";
import type { SolveResult } from "../../network/result";
import { planProblems } from "../../network/validate";
import { formatPercent, formatSeconds } from "../../network/words";
import { EXIT } from "../exit-codes";
import { readInput } from "../input";
import { isProject, prepareOutputs, writeOutput } from "../output";
import type { OutputOptions } from "../output-options";
import type { PlanOptions } from "../plan-options";
import { resultLines } from "../result-text";
import { runInProcesses } from "../run-in-processes";
import { settingsOf, type SearchOptions } from "../search-options";
import { plainNumber, print, printJson, warn } from "../terminal";

interface SolveOptions extends PlanOptions, SearchOptions, OutputOptions {
  readonly links?: boolean;
  readonly proof?: boolean;
}

const EXIT_BY_STATUS: Record<SolveResult["status"], number> = {
  optimal: EXIT.done,
  feasible: EXIT.done,
  infeasible: EXIT.requirementNotMet,
  unknown: EXIT.stoppedEmptyHanded,
};

function describeProgress([{ result }]: readonly Progress[], seconds: number): string {
  const { cost, lowerBound, gap } = result;
  const state =
    cost === null
      ? "no design yet"
      : `cost ${plainNumber(cost)}  bound ${plainNumber(lowerBound)}  gap ${formatPercent(gap ?? 1)}`;
  return `${formatSeconds(seconds)}  ${state}  (Ctrl-C stops here)`;
}

export async function solve(paths: readonly string[], options: SolveOptions): Promise<number> {
  const outputs = await prepareOutputs(options.output, paths);
  const { project, warnings } = await readInput(paths, options, planProblems);
  const request = { plan: project.plan, settings: settingsOf(options) };
  const [solved] = await runInProcesses([request], 1, describeProgress);
  const result = { ...solved, warnings: [...warnings, ...solved.warnings] };

  // Printed first, so that a file that cannot be written does not take the answer with it.
  if (!options.json) print(resultLines(result, project.plan, options.links));
  else printJson({ ...solveJson(result), ...(options.proof && { proof: result.proof }) });
  for (const output of outputs) {
    const canSayWhyNot = output.writer.needsResult || isProject(output);
    if (result.cost !== null || canSayWhyNot) await writeOutput(output, { project, result });
    else warn([`${output.path} was not written, as there is no design.`]);
  }
  return EXIT_BY_STATUS[result.status];
}
