import { writeAs, type Writer, writerFor, type Written } from "../../../src/formats";
import { InputError } from "../../../src/network/input-error";
import type { Project } from "../../../src/network/project";
import { host } from "../../host";
import { currentResult } from "../../solve/latest";
import { currentProject } from "../../store/project";
import { toast } from "../../ui";
import { projectTitle, suggestedName } from "../project-file";
import { deliver } from "./deliver";

export const OUT_OF_DATE = "The project has changed since it was solved. Solve it again first.";

/** A network that was drawn has no name but its file's. */
function titled(project: Project): Project {
  const { plan } = project;
  if (plan.network.name) return project;
  return { ...project, plan: { ...plan, network: { ...plan.network, name: projectTitle() } } };
}

/** The only way from a result to a file, so that one that is out of date never gets there. */
function writeResult(writer: Writer): Promise<Written> {
  const project = titled(currentProject());
  const result = currentResult(project);
  if (!result) throw InputError.at("The design is out of date", OUT_OF_DATE);
  return writeAs(writer, { project, result });
}

export async function exportDesign(writer: Writer): Promise<void> {
  const { bytes, warnings } = await writeResult(writer);
  await deliver(` design${writer.extension}`, bytes, warnings);
}

export async function exportNetwork(writer: Writer): Promise<void> {
  const { bytes, warnings } = await writeAs(writer, { project: currentProject() });
  await deliver(writer.extension, bytes, warnings);
}

const writeReport = (): Promise<Written> => writeResult(writerFor("report.html"));

export async function exportHtml(): Promise<void> {
  await deliver(" report.html", (await writeReport()).bytes);
}

export async function exportPdf(): Promise<void> {
  const html = new TextDecoder().decode((await writeReport()).bytes);
  const printed = await host.exportPdf(suggestedName(" report.pdf"), html);
  // A browser does not tell whether its print dialog was cancelled.
  if (printed && host.kind === "desktop") toast("Exported.", { tone: "success" });
}
