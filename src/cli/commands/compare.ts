import { premiumText } from "../../analysis";
import { comparisonJson } from "../../formats/solve-json";
import type { Progress } from "../../jobs/progress";
import { InputError } from "../../network/input-error";
import type { Plan } from "../../network/model";
import type { PlanOptions } from "../../network/plan-options";
import type { ComparisonRow, SolveResult } from "../../network/result";
import { waterWarnings } from "../../network/terrain/water";
import { planProblems } from "../../network/validate";
import { prepareOutputs } from "../../node/output";
import { compareStudy, type SearchOptions } from "../../node/studies";
import { refuseUnfitForComparison, writeCompared } from "../../node/write-results";
import { formatPercent, listed } from "../../text/words";
import { EXIT } from "../exit-codes";
import { comparedDowntimeLines } from "../figures-text";
import type { OutputOptions } from "../options";
import { readAloud, watched } from "../steps";
import { costText, print, printJson, table, warn } from "../terminal";

interface CompareOptions extends Omit<PlanOptions, "k">, SearchOptions, OutputOptions {
  readonly k?: readonly number[];
  readonly jobs?: number;
}

const describeProgress = (jobs: readonly Progress[]): string =>
  `${jobs.filter((job) => job.ending).length} of ${jobs.length} solved`;

function cell({ status, cost, gap }: SolveResult, plan: Plan): string {
  if (cost === null) return status === "infeasible" ? "impossible" : "none found";
  return costText(cost, plan) + (status === "optimal" ? "" : ` (gap ${formatPercent(gap ?? 1)})`);
}

function comparisonLines(rows: readonly ComparisonRow[], plan: Plan): string[] {
  const cells = rows.map((row) => [
    String(row.k),
    cell(row.edge, plan),
    cell(row.node, plan),
    row.premium === null ? "" : premiumText(row).replace("+", ""),
  ]);
  // What blocks one k blocks every higher one too.
  const notes = (["edge", "node"] as const).flatMap((connectivity) => {
    const blocked = rows.map((row) => row[connectivity]).find((result) => result.blocker);
    return blocked ? ["", `k = ${blocked.k}, ${connectivity}: ${blocked.blocker?.message}`] : [];
  });
  const header = ["k", "Links fail (kECSP)", "Sites fail too (kNCSP)", "Premium"];
  return [...table([header, ...cells], "rrrr"), ...comparedDowntimeLines(rows, plan), ...notes];
}

/** They would be merged into one network, which is never what is meant here. */
function refuseTwoProjects(projectFiles: readonly string[]): void {
  if (projectFiles.length < 2) return;
  throw InputError.at(
    listed(projectFiles),
    "compare does not compare projects. For one network, it compares protection against link failures " +
      "with protection against site failures too. Give it one project, or compare the two as scenarios in the app.",
  );
}

export async function compare(paths: readonly string[], options: CompareOptions): Promise<number> {
  const outputs = await prepareOutputs(options.output, paths);
  refuseUnfitForComparison(outputs);
  const highestK = options.k?.at(-1);
  const input = await readAloud(paths, { ...options, k: undefined }, (plan) =>
    planProblems(highestK ? { ...plan, requirement: { ...plan.requirement, k: highestK } } : plan),
  );
  refuseTwoProjects(input.projectFiles);
  const { plan } = input.project;
  const ks = options.k ?? [plan.requirement.k];
  const compared = await watched((signal, show) =>
    compareStudy(input, ks, {
      ...options,
      signal,
      onProgress: (jobs) => show(describeProgress(jobs)),
    }),
  );
  const { rows } = compared;

  warn(waterWarnings(plan, rows[0].node.links));
  if (options.json) printJson(comparisonJson(rows, plan));
  else print(comparisonLines(rows, plan));
  await writeCompared(outputs, compared, warn);
  const foundNothing = rows.every(
    ({ edge, node }) => edge.status === "unknown" && node.status === "unknown",
  );
  return foundNothing ? EXIT.stoppedEmptyHanded : EXIT.done;
}
