import { READ_EXTENSIONS, readFiles } from "../../../../src/formats";
import { type FileFilter, isProjectName, type OpenedFile } from "../../../../src/host/host";
import { host } from "../../../base/host";
import { toast } from "../../../base/ui";
import { previewImport } from "../../../state/import-store";
import { showProject, useProjectFile } from "./project-file";
import { refreshRecent } from "./recent";
import { mayLeaveProject } from "./replace-project";

const FILTERS: readonly FileFilter[] = [
  { name: "Projects and networks", extensions: READ_EXTENSIONS.map((each) => each.slice(1)) },
  { name: "All files", extensions: ["*"] },
];

/** One project opens as it is. Anything else is previewed as an import. */
export async function openFiles(files: readonly OpenedFile[]): Promise<void> {
  refreshRecent();
  if (files.length === 0) return;
  const [{ handle, name }] = files;
  if (files.length > 1 || !isProjectName(name)) return previewImport(files);

  const { project, warnings } = await readFiles(files);
  const before = useProjectFile.getState();
  if (!(await mayLeaveProject())) return;
  // The planner has just saved to the file being opened, so what we read of it is out of date.
  if (before.handle === handle && useProjectFile.getState().handle !== handle) return;
  // With results left out, a save must ask where: the file still holds them.
  showProject(project, warnings.length > 0 ? { name } : { handle, name });
  for (const warning of warnings) toast(warning, { tone: "danger" });
}

export async function chooseAndOpen(): Promise<void> {
  await openFiles(await host.chooseFiles(FILTERS));
}

export async function openRecent(handle: string): Promise<void> {
  await openFiles([await host.openRecent(handle).finally(refreshRecent)]);
}
