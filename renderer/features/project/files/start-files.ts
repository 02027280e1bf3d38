import { host } from "../../../base/host";
import { reportError, toast } from "../../../base/ui";
import { hasOpenEntry, useOpenEntries } from "../../../base/ui/entries";
import { isDirty, isProjectOpen, useProject } from "../../../state/project";
import { startAutosave } from "./autosave";
import { openFiles } from "./open";
import { projectTitle, useProjectFile } from "./project-file";
import { refreshRecent } from "./recent";
import { recoverUnsavedWork } from "./recover";
import { mayLeaveProject } from "./replace-project";

/** Ties the open project to the window. Recovery comes first, so that nothing can overwrite it. */
export async function startFiles(): Promise<void> {
  showTitle();
  refreshRecent();
  window.addEventListener("focus", refreshRecent);
  await recoverUnsavedWork().catch(({ message }: Error) =>
    toast(`Unsaved work, if there is any, cannot be read now. ${message}`, { tone: "danger" }),
  );

  const autosave = startAutosave();
  host.onOpenFiles((files) => void openFiles(files).catch(reportError));
  host.onCloseRequest(async () => {
    const mayClose = await mayLeaveProject().catch(reportError);
    if (mayClose) await autosave.end();
    return mayClose === true;
  });
}

function showTitle(): void {
  let shown = "";
  const update = (): void => {
    const state = {
      title: isProjectOpen() ? projectTitle() : "Start",
      edited: isDirty() || hasOpenEntry(),
    };
    if (JSON.stringify(state) === shown) return;
    shown = JSON.stringify(state);
    host.setDocumentState(state);
  };
  useProject.subscribe(update);
  useProjectFile.subscribe(update);
  useOpenEntries.subscribe(update);
  update();
}
