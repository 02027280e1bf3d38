/** What goes into each file that a solve or a comparison is written to. */
import type { AuditJson } from "../analysis";
import type { Export } from "../formats";
import { comparisonJson } from "../formats/solve-json";
import { type Audited, auditReportWriter } from "../formats/writers/report";
import { InputError } from "../network/input-error";
import type { Project } from "../network/project";
import type { ComparisonRow, SolveResult } from "../network/result";
import { isProject, type Output, writeOutputs } from "./output";
import type { Compared } from "./studies";

type Warn = (warnings: readonly string[]) => void;

const COMPARISON_EXTENSIONS = [".json", ".menger", ".html"];

export async function writeSolved(
  outputs: readonly Output[],
  project: Project,
  result: SolveResult,
  warn: Warn,
): Promise<void> {
  const filled = outputs.filter(({ path, writer }) => {
    const hasContent = result.cost !== null || writer.needsResult || isProject(writer);
    if (!hasContent) warn([`${path} was not written, as there is no design.`]);
    return hasContent;
  });
  await writeOutputs(filled, () => ({ project, result }), warn);
}

export function refuseUnfitForAudit(outputs: readonly Output[]): void {
  const unfit = outputs.find(({ writer }) => !/^\.json$|\.html$/.test(writer.extension));
  if (unfit)
    throw InputError.at(unfit.path, "This format cannot hold an audit. Use .html or .json.");
}

export async function writeAudited(
  outputs: readonly Output[],
  project: Project,
  audited: Audited,
  json: AuditJson,
  warn: Warn,
): Promise<void> {
  const report = auditReportWriter(audited);
  const asJson = { ...report, write: () => `${JSON.stringify(json, null, 2)}\n` };
  await writeOutputs(
    outputs.map((output) => ({
      ...output,
      writer: output.writer.extension === ".json" ? asJson : report,
    })),
    () => ({ project }),
    warn,
  );
}

export function refuseUnfitForComparison(outputs: readonly Output[]): void {
  const unfit = outputs.find(({ writer }) => !COMPARISON_EXTENSIONS.includes(writer.extension));
  if (!unfit) return;
  const extensions = COMPARISON_EXTENSIONS.join(", ");
  throw InputError.at(unfit.path, `This format cannot hold a comparison. Use ${extensions}.`);
}

export async function writeCompared(
  outputs: readonly Output[],
  { project, rows }: Compared,
  warn: Warn,
): Promise<void> {
  const write = (): string => `${JSON.stringify(comparisonJson(rows, project.plan), null, 2)}\n`;
  await writeOutputs(
    outputs.map((output) =>
      output.writer.extension === ".json"
        ? { ...output, writer: { ...output.writer, write } }
        : output,
    ),
    ({ writer }) => (isProject(writer) ? { project } : reported(project, rows)),
    warn,
  );
}

/** A report is of one design: that for the plan's own k, if it was among those compared. */
function reported(project: Project, rows: readonly ComparisonRow[]): Export {
  const { k, connectivity } = project.plan.requirement;
  const result = (rows.find((row) => row.k === k) ?? rows[0])[connectivity];
  const plan = { ...project.plan, requirement: { k: result.k, connectivity } };
  return { project: { ...project, plan, comparison: { plan: project.plan, rows } }, result };
}
