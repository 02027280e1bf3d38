import type { Export, Writer, Written } from "../../../../../src/formats";
import { shownComparison } from "../../../../../src/jobs/best-known";
import { valueOf } from "../../../../../src/jobs/tasks";
import { InputError } from "../../../../../src/network/input-error";
import { host } from "../../../../base/host";
import { toast } from "../../../../base/ui";
import { workerPool } from "../../../../base/workers/worker-pool";
import { currentResult } from "../../../../state/latest";
import { currentProject } from "../../../../state/project";
import { networkTitle, suggestedName } from "../project-file";
import { deliver } from "./deliver";
import type { Writing } from "./writer-worker";

const NOTICEABLE_MS = 1000;

const runWriter = workerPool<Writing>(
  () => new Worker(new URL("./writer-worker.ts", import.meta.url), { type: "module" }),
);

/** The report on a large network takes seconds, and the window must not stand still for them. */
async function writeInWorker(extension: string, what: Export): Promise<Written> {
  const notice = setTimeout(() => toast("Preparing the file…"), NOTICEABLE_MS);
  return valueOf(await runWriter("write", [extension, what]).finally(() => clearTimeout(notice)));
}

export const OUT_OF_DATE = "The project has changed since it was solved. Solve it again first.";

function wholeNetwork(): Export {
  const { plan, ...project } = currentProject();
  const network = { ...plan.network, name: networkTitle() };
  return { project: { ...project, plan: { ...plan, network } } };
}

/** The only way from a result to a file, so that one that is out of date never gets there. */
function withResult(): Export {
  const result = currentResult(currentProject());
  if (!result) throw InputError.at("The design is out of date", OUT_OF_DATE);
  const { project } = wholeNetwork();
  return { project: { ...project, comparison: shownComparison(project) }, result };
}

async function exportAs(suffix: string, extension: string, what: Export): Promise<void> {
  const name = suggestedName(suffix + extension);
  const { bytes, warnings } = await writeInWorker(extension, what);
  await deliver(name, bytes, warnings);
}

export const exportNetwork = async ({ extension }: Writer): Promise<void> =>
  exportAs("", extension, wholeNetwork());

export const exportDesign = async ({ extension }: Writer): Promise<void> =>
  exportAs(" design", extension, withResult());

export const exportHtml = async (): Promise<void> => exportAs(" report", ".html", withResult());

export const exportPdf = async (): Promise<void> => printAs(" report.pdf", ".html", withResult());

export async function exportAuditHtml(): Promise<void> {
  const name = suggestedName(" audit.html");
  const { bytes, warnings } = await writeInWorker(".audit.html", wholeNetwork());
  await deliver(name, bytes, warnings);
}

export const exportAuditPdf = async (): Promise<void> =>
  printAs(" audit.pdf", ".audit.html", wholeNetwork());

async function printAs(ending: string, extension: string, what: Export): Promise<void> {
  const name = suggestedName(ending);
  const { bytes } = await writeInWorker(extension, what);
  const printed = await host.exportPdf(name, new TextDecoder().decode(bytes));
  // A browser does not tell whether its print dialog was cancelled.
  if (printed && host.kind === "desktop") toast("Exported.", { tone: "success" });
}
