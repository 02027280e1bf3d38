/** Scenarios are under undo, so none of these needs to ask whether the planner is sure. */
import type { Scenario, Solved } from "../../src/network/project";
import { requirementName } from "../answers/labels";
import { adoptResult } from "../solve/solve-store";
import { showPanel } from "../store/layout";
import { zoomToFit } from "../store/map";
import { currentProject, editPlan, editProject, useProject } from "../store/project";
import { askText, toast } from "../ui";
import { freeName, newScenario } from "./names";

/** Null if the planner cancels, or another project is opened while the question is up. */
async function askName(
  title: string,
  initial: string,
  confirmLabel: string,
): Promise<string | null> {
  const { session } = useProject.getState();
  const name = await askText({ title, label: "Name", initial, confirmLabel });
  return session === useProject.getState().session ? name : null;
}

export async function keepScenario(solved: Solved): Promise<void> {
  const suggestion = freeName(currentProject().scenarios, requirementName(solved.plan.requirement));
  const name = await askName("Keep as a scenario", suggestion, "Keep");
  if (name === null) return;
  editProject("Keep Scenario", ({ scenarios }) => ({
    scenarios: [...scenarios, newScenario(scenarios, name, solved)],
  }));
  showPanel("scenarios");
}

export async function renameScenario({ id, name: old }: Scenario): Promise<void> {
  const wanted = await askName("Rename the scenario", old, "Rename");
  if (wanted === null || wanted === old) return;
  editProject("Rename Scenario", ({ scenarios }) => {
    const name = freeName(
      scenarios.filter((other) => other.id !== id),
      wanted,
    );
    return { scenarios: scenarios.map((each) => (each.id === id ? { ...each, name } : each)) };
  });
}

export function deleteScenario({ id, name }: Scenario): void {
  editProject("Delete Scenario", ({ scenarios }) => ({
    scenarios: scenarios.filter((scenario) => scenario.id !== id),
  }));
  toast(`Deleted “${name}”. Undo brings it back.`);
}

export function restoreScenario({ name, plan, result }: Scenario): void {
  editPlan("Restore Scenario", () => plan);
  adoptResult({ plan, result });
  zoomToFit();
  toast(`Restored “${name}”. Undo brings back the inputs that you had.`);
}
