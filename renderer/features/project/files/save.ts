import { PROJECT_EXTENSION, refuseTooLargeToOpen } from "../../../../src/formats/project-file";
import { projectToText } from "../../../../src/network/project-file";
import { host } from "../../../base/host";
import { confirm, toast } from "../../../base/ui";
import { currentProject, markSaved, useProject } from "../../../state/project";
import { suggestedName, useProjectFile } from "./project-file";
import { refreshRecent } from "./recent";

let lastSave: Promise<unknown> = Promise.resolve();

/** False unless the work is known to be saved. */
export const save = (): Promise<boolean> => inTurn(() => write({}));
export const saveAs = (): Promise<boolean> => inTurn(() => write({ saveAs: true }));
/** The project is about to go, so a download cannot be left in doubt. */
export const saveToLeave = (): Promise<boolean> => inTurn(() => write({ leaving: true }));

/** An earlier save must not land on top of a later one. */
function inTurn(work: () => Promise<boolean>): Promise<boolean> {
  const saved = lastSave.then(work, work);
  lastSave = saved;
  return saved;
}

async function write({ saveAs = false, leaving = false }): Promise<boolean> {
  const { session } = useProject.getState();
  const project = currentProject();
  const name = suggestedName(PROJECT_EXTENSION);
  const text = projectToText(project);
  refuseTooLargeToOpen(text, name);
  const { handle } = useProjectFile.getState();
  const file = await host.saveProject({ handle, saveAs, suggestedName: name, text });
  if (!file) return false;
  refreshRecent();
  const isStillOpen = (): boolean => useProject.getState().session === session;
  const mark = (): void => {
    if (isStillOpen()) markSaved(project);
  };
  if (isStillOpen()) useProjectFile.setState({ handle: file.handle, name: file.name });

  if (!file.unconfirmed) {
    toast(`Saved ${file.name}`, { tone: "success" });
  } else if (!leaving) {
    const message = `${file.name} was sent to your downloads. It counts as edited until you have seen it there.`;
    toast(message, { action: { label: "It is there", run: mark } });
    return false;
  } else if (!(await askIfDownloaded(file.name))) {
    return false;
  }
  mark();
  return true;
}

function askIfDownloaded(name: string): Promise<boolean> {
  return confirm({
    title: `Is ${name} in your downloads?`,
    message: "The browser does not tell Menger. If it is not there, cancel to keep your changes.",
    confirmLabel: "It is there",
  });
}
