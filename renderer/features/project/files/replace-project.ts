/** Every way of leaving a project comes through here, so that none loses work unasked. */
import type { Project } from "../../../../src/network/project";
import { ask, settleEntries } from "../../../base/ui";
import { closeProject, isDirty } from "../../../state/project";
import { type Origin, projectTitle, showProject, useProjectFile } from "./project-file";
import { saveToLeave } from "./save";

let asking = false;

/** True once there are no unsaved changes, or the planner has given them up. */
export async function mayLeaveProject(): Promise<boolean> {
  if (!settleEntries()) return false;
  if (!isDirty()) return true;
  if (asking) return false;
  asking = true;
  try {
    const answer = await ask({
      title: `Save the changes to “${projectTitle()}”?`,
      message: "They will be lost if you do not save them.",
      choices: [
        { value: "discard", label: "Don’t save", variant: "danger" },
        { value: "cancel", label: "Cancel" },
        { value: "save", label: "Save", variant: "primary" },
      ],
    });
    return answer === "discard" || (answer === "save" && (await saveToLeave()));
  } finally {
    asking = false;
  }
}

/** False if the planner keeps the open project instead. */
export async function startProject(project: Project, origin?: Origin): Promise<boolean> {
  if (!(await mayLeaveProject())) return false;
  showProject(project, origin);
  return true;
}

export async function leaveProject(): Promise<void> {
  if (!(await mayLeaveProject())) return;
  useProjectFile.setState({ handle: null, name: null });
  closeProject();
}
