import { solveJson } from "../../formats";
import { bestKnown, bestStored } from "../../jobs/best-known";
import type { Progress } from "../../jobs/progress";
import type { Project } from "../../network/project";
import type { SolveResult } from "../../network/result";
import { sameProblem } from "../../network/same-problem";
import { planProblems } from "../../network/validate";
import { formatPercent, formatSeconds } from "../../text/words";
import { EXIT } from "../exit-codes";
import { readInput } from "../input";
import { isProject, prepareOutputs, refuseUnfitOutputs, writeOutputs } from "../output";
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

const STORED_IS_BETTER =
  "The search was stopped short of a result that the project already held. The best of both is given.";

/** A search that was stopped early must not displace what an earlier one found. */
function bestResult(project: Project, found: SolveResult): SolveResult {
  const { plan } = project;
  const best = bestKnown(bestStored(project, plan), { plan, result: found });
  return best && sameProblem(best.plan, plan) ? best.result : found;
}

export async function solve(paths: readonly string[], options: SolveOptions): Promise<number> {
  const outputs = await prepareOutputs(options.output, paths);
  const { project, warnings } = await readInput(paths, options, planProblems);
  refuseUnfitOutputs(outputs, project.plan);
  const request = { plan: project.plan, settings: settingsOf(options) };
  const [found] = await runInProcesses([request], 1, describeProgress);
  const best = bestResult(project, found);
  const notes = best === found ? [] : [STORED_IS_BETTER];
  warn(notes);
  const result = { ...best, warnings: [...warnings, ...found.warnings, ...notes] };

  // Printed first, so that a file that cannot be written does not take the answer with it.
  if (!options.json) print(resultLines(result, project.plan, options.links));
  else printJson({ ...solveJson(result), ...(options.proof && { proof: result.proof }) });
  const filled = outputs.filter(({ path, writer }) => {
    const hasContent = result.cost !== null || writer.needsResult || isProject(writer);
    if (!hasContent) warn([`${path} was not written, as there is no design.`]);
    return hasContent;
  });
  await writeOutputs(filled, () => ({ project, result }));
  return EXIT_BY_STATUS[result.status];
}
