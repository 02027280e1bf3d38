import { PROJECT_EXTENSION, refuseTooLargeToOpen } from "../../src/formats/project-file";
import { projectToText } from "../../src/network/project-file";
import { host } from "../host";
import { currentProject, markSaved, useProject } from "../store/project";
import { toast } from "../ui";
import { suggestedName, useProjectFile } from "./project-file";
import { refreshRecent } from "./recent";

let lastSave: Promise<unknown> = Promise.resolve();

/** False when the planner cancels. */
export const save = (): Promise<boolean> => inTurn(() => write(useProjectFile.getState().handle));
export const saveAs = (): Promise<boolean> => inTurn(() => write(null));

/** An earlier save must not land on top of a later one. */
function inTurn(work: () => Promise<boolean>): Promise<boolean> {
  const saved = lastSave.then(work, work);
  lastSave = saved;
  return saved;
}

async function write(handle: string | null): Promise<boolean> {
  const { session } = useProject.getState();
  const project = currentProject();
  const name = suggestedName(PROJECT_EXTENSION);
  const text = projectToText(project);
  refuseTooLargeToOpen(text, name);
  const file = await host.saveProject(handle, name, text);
  if (!file) return false;
  if (useProject.getState().session === session) {
    useProjectFile.setState(file);
    markSaved(project);
  }
  toast(`Saved ${file.name}`, { tone: "success" });
  refreshRecent();
  return true;
}
