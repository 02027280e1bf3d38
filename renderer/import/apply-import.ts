import { startProject } from "../files/replace-project";
import { zoomToFit } from "../store/map";
import { editPlan, editProject } from "../store/project";
import { closeImport } from "./import-store";
import type { Found } from "./reading";

/** The preview stays open if the planner would rather keep the open project. */
export async function applyImport(found: Found): Promise<void> {
  if (found.kind === "background") {
    editProject("Set Background", () => ({ background: found.background }));
  } else if (found.changes) {
    editPlan("Import", () => found.project.plan);
    if (found.changes.sites.added.length > 0) zoomToFit();
  } else if (!(await startProject(found.project, { dirty: true }))) {
    return;
  }
  closeImport();
}
