import { availableParallelism } from "node:os";
import { premiumText } from "../../analysis";
import { solveJson, type Export } from "../../formats";
import { afterComparing, bestComparison } from "../../jobs/best-known";
import { comparisonRequests, comparisonRow } from "../../jobs/comparison";
import type { Progress } from "../../jobs/progress";
import { InputError } from "../../network/input-error";
import type { Plan } from "../../network/model";
import type { Project } from "../../network/project";
import type { ComparisonRow, SolveResult } from "../../network/result";
import { planProblems } from "../../network/validate";
import { formatPercent, formatSeconds } from "../../text/words";
import { EXIT } from "../exit-codes";
import { readInput } from "../input";
import { isProject, prepareOutputs, writeOutputs } from "../output";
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
  return [...table([header, ...cells], "rrrr"), ...notes];
}

/** A report is of one design: that for the plan's own k, if it was among those compared. */
function reported(project: Project, rows: readonly ComparisonRow[]): Export {
  const { k, connectivity } = project.plan.requirement;
  const result = (rows.find((row) => row.k === k) ?? rows[0])[connectivity];
  const plan = { ...project.plan, requirement: { k: result.k, connectivity } };
  return { project: { ...project, plan, comparison: { plan: project.plan, rows } }, result };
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
  const results = await runInProcesses(requests, atOnce, describeProgress);
  const comparison = {
    plan: project.plan,
    rows: ks.map((_, row) => comparisonRow(results[2 * row], results[2 * row + 1])),
  };
  const warned = (result: SolveResult): SolveResult => ({ ...result, warnings });
  const rows = bestComparison(project, comparison)
    .rows.filter(({ k }) => ks.includes(k))
    .map(({ edge, node }) => comparisonRow(warned(edge), warned(node)));

  if (options.json) printJson(comparisonJson(rows));
  else print(comparisonLines(rows, project.plan));
  const write = (): string => jsonText(comparisonJson(rows));
  await writeOutputs(
    outputs.map((output) =>
      output.writer.extension === ".json"
        ? { ...output, writer: { ...output.writer, write } }
        : output,
    ),
    ({ writer }) =>
      isProject(writer)
        ? { project: { ...project, ...afterComparing(project, comparison) } }
        : reported(project, rows),
  );
  const foundNothing = rows.every(
    ({ edge, node }) => edge.status === "unknown" && node.status === "unknown",
  );
  return foundNothing ? EXIT.stoppedEmptyHanded : EXIT.done;
}
