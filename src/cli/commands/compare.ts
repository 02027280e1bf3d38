import { availableParallelism } from "node:os";
import { solveJson } from "../../formats";
import { comparisonRequests, comparisonRow } from "../../jobs/comparison";
import type { Progress } from "../../jobs/progress";
import { InputError } from "../../network/input-error";
import type { Plan } from "../../network/model";
import type { Project } from "../../network/project";
import type { ComparisonRow, SolveResult } from "../../network/result";
import { planProblems } from "../../network/validate";
import { formatPercent, formatSeconds } from "../../network/words";
import { EXIT } from "../exit-codes";
import { readInput } from "../input";
import { isProject, prepareOutputs, writeContent, writeOutput, type Output } from "../output";
import type { OutputOptions } from "../output-options";
import type { PlanOptions } from "../plan-options";
import { costText } from "../result-text";
import { runInProcesses } from "../run-in-processes";
import { settingsOf, type SearchOptions } from "../search-options";
import { jsonText, print, printJson, table } from "../terminal";

interface CompareOptions extends Omit<PlanOptions, "k">, SearchOptions, OutputOptions {
  readonly k?: readonly number[];
  readonly jobs?: number;
}

const COMPARISON_EXTENSIONS = [".json", ".menger", ".html"];

const describeProgress = (jobs: readonly Progress[], seconds: number): string =>
  `${formatSeconds(seconds)}  ${jobs.filter((job) => job.ending).length} of ${jobs.length} ` +
  "solved  (Ctrl-C stops here)";

const comparisonJson = (rows: readonly ComparisonRow[]): object => ({
  rows: rows.map((row) => ({ ...row, edge: solveJson(row.edge), node: solveJson(row.node) })),
});

function cell({ status, cost, gap }: SolveResult, plan: Plan): string {
  if (cost === null) return status === "infeasible" ? "impossible" : "none found";
  return costText(cost, plan) + (status === "optimal" ? "" : ` (gap ${formatPercent(gap ?? 1)})`);
}

function comparisonLines(rows: readonly ComparisonRow[], plan: Plan): string[] {
  const cells = rows.map(({ k, edge, node, premium }) => [
    String(k),
    cell(edge, plan),
    cell(node, plan),
    premium === null ? "" : formatPercent(premium),
  ]);
  // What blocks one k blocks every higher one too.
  const notes = (["edge", "node"] as const).flatMap((connectivity) => {
    const blocked = rows.map((row) => row[connectivity]).find((result) => result.blocker);
    return blocked ? ["", `k = ${blocked.k}, ${connectivity}: ${blocked.blocker?.message}`] : [];
  });
  const header = ["k", "Links fail (kECSP)", "Sites fail too (kNCSP)", "Premium"];
  return [...table([header, ...cells], "rrrr"), ...notes];
}

async function write(output: Output, project: Project, rows: ComparisonRow[]): Promise<unknown> {
  if (output.writer.extension === ".json") {
    return writeContent(output.path, jsonText(comparisonJson(rows)));
  }
  const compared = { ...project, comparison: { plan: project.plan, rows } };
  if (isProject(output)) return writeOutput(output, { project: compared });
  // A report is of one design: that for the plan's own k, if it was among those compared.
  const { k, connectivity } = project.plan.requirement;
  const result = (rows.find((row) => row.k === k) ?? rows[0])[connectivity];
  const plan = { ...project.plan, requirement: { k: result.k, connectivity } };
  return writeOutput(output, { project: { ...compared, plan }, result });
}

export async function compare(paths: readonly string[], options: CompareOptions): Promise<number> {
  const outputs = await prepareOutputs(options.output, paths);
  const unfit = outputs.find(({ writer }) => !COMPARISON_EXTENSIONS.includes(writer.extension));
  if (unfit) {
    const extensions = COMPARISON_EXTENSIONS.join(", ");
    throw InputError.at(unfit.path, `This format cannot hold a comparison. Use ${extensions}.`);
  }
  const highestK = options.k?.at(-1);
  const { project, warnings } = await readInput(paths, { ...options, k: undefined }, (plan) =>
    planProblems(highestK ? { ...plan, requirement: { ...plan.requirement, k: highestK } } : plan),
  );
  const ks = options.k ?? [project.plan.requirement.k];
  const requests = comparisonRequests(project.plan, ks, settingsOf(options));
  const atOnce = options.jobs ?? availableParallelism();
  const results = (await runInProcesses(requests, atOnce, describeProgress)).map((result) => ({
    ...result,
    warnings: [...warnings, ...result.warnings],
  }));
  const rows = ks.map((_, row) => comparisonRow(results[2 * row], results[2 * row + 1]));

  if (options.json) printJson(comparisonJson(rows));
  else print(comparisonLines(rows, project.plan));
  for (const output of outputs) await write(output, project, rows);
  const foundNothing = results.every(({ status }) => status === "unknown");
  return foundNothing ? EXIT.stoppedEmptyHanded : EXIT.done;
}
