import { linkBenefits } from "../../analysis";
import { solveJson } from "../../formats";
import type { Progress } from "../../jobs/progress";
import type { PlanOptions } from "../../network/plan-options";
import type { SolveResult } from "../../network/result";
import { waterWarnings } from "../../network/terrain/water";
import { planProblems } from "../../network/validate";
import { prepareOutputs, refuseUnfitOutputs } from "../../node/output";
import { ungroupedWarnings } from "../../node/route-options";
import { solveStudy, type SearchOptions } from "../../node/studies";
import { writeSolved } from "../../node/write-results";
import { formatPercent } from "../../text/words";
import { EXIT } from "../exit-codes";
import type { OutputOptions } from "../options";
import { resultLines } from "../result-text";
import { readAloud, watched } from "../steps";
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

function describeProgress([{ result }]: readonly Progress[]): string {
  const { cost, lowerBound, gap } = result;
  if (cost === null) return "no design yet";
  const phase = result.phases?.at(-1);
  if (phase) {
    return `weight ${plainNumber(phase.protectedWeight)}  bound ${plainNumber(phase.weightBound)}  cost ${plainNumber(cost)}`;
  }
  return `cost ${plainNumber(cost)}  bound ${plainNumber(lowerBound)}  gap ${formatPercent(gap ?? 1)}`;
}

export async function solve(paths: readonly string[], options: SolveOptions): Promise<number> {
  const outputs = await prepareOutputs(options.output, paths);
  const input = await readAloud(paths, options, planProblems);
  const { project } = input;
  refuseUnfitOutputs(outputs, project.plan);
  const found = await watched((signal, show) =>
    solveStudy(input, { ...options, signal, onProgress: (jobs) => show(describeProgress(jobs)) }),
  );
  const ungrouped = ungroupedWarnings(project.plan, found.links, options.sharedWithin);
  const result = { ...found, warnings: [...found.warnings, ...ungrouped] };
  warn(result.warnings.slice(input.warnings.length));
  warn(waterWarnings(project.plan, result.links));

  // Printed first, so that a file that cannot be written does not take the answer with it.
  if (!options.json) print(resultLines(result, project.plan, options.links));
  else
    printJson({
      ...solveJson(
        result,
        project.plan,
        options.links ? linkBenefits({ plan: project.plan, result }) : undefined,
      ),
      ...(options.proof && { proof: result.proof }),
    });
  await writeSolved(outputs, project, result, warn);
  return EXIT_BY_STATUS[result.status];
}
