import { hasBudget } from "../../../../src/network/budgets";
import type { Plan } from "../../../../src/network/model";
import type { Scenario, Solved } from "../../../../src/network/project";
import { sameProblem } from "../../../../src/network/same-problem";
import { freeName, holds, newScenario } from "../../../../src/network/scenarios";
import { ask, askText, toast } from "../../../base/ui";
import { adoptResult, stopSolve } from "../../../state/jobs/solve-store";
import { withTodaysLabels } from "../../../state/latest";
import { showPanel } from "../../../state/layout";
import { zoomToFit } from "../../../state/map";
import {
  currentPlan,
  currentProject,
  editPlan,
  editProject,
  useProject,
} from "../../../state/project";
import { budgetName, requirementName } from "../../../widgets/labels";

const nameFor = (plan: Plan): string =>
  hasBudget(plan) ? budgetName(plan) : requirementName(plan.requirement);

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

function addScenario(name: string, { plan, result }: Solved): void {
  const solved = { plan: withTodaysLabels(plan, currentPlan()), result };
  editProject("Keep Scenario", ({ scenarios }) => ({
    scenarios: [...scenarios, newScenario(scenarios, name, solved)],
  }));
}

export async function keepScenario(solved: Solved, wanted = nameFor(solved.plan)): Promise<void> {
  const suggestion = freeName(currentProject().scenarios, wanted);
  const name = await askName("Keep as a scenario", suggestion, "Keep");
  if (name === null) return;
  addScenario(name, solved);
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

/** Undo covers scenarios, so there is no need to ask. */
export function deleteScenario({ id, name }: Scenario): void {
  editProject("Delete Scenario", ({ scenarios }) => ({
    scenarios: scenarios.filter((scenario) => scenario.id !== id),
  }));
  toast(`Deleted “${name}”. Undo brings it back.`);
}

/** Undo does not cover results, so a design that is in no scenario is not replaced unasked. */
async function mayReplaceLatest(): Promise<boolean> {
  const { session, project } = useProject.getState();
  const { latest, scenarios } = project;
  if (!latest || latest.result.cost === null || scenarios.some((kept) => holds(kept, latest)))
    return true;
  const answer = await ask({
    title: "Keep the latest result first?",
    message: "It is in no scenario, and restoring this one replaces it.",
    choices: [
      { value: "discard", label: "Discard it", variant: "danger" },
      { value: "cancel", label: "Cancel" },
      { value: "keep", label: "Keep as scenario", variant: "primary" },
    ],
  });
  if (session !== useProject.getState().session) return false;
  if (answer !== "keep") return answer === "discard";
  stopSolve();
  addScenario(nameFor(latest.plan), currentProject().latest ?? latest);
  return true;
}

export async function restoreScenario({ name, plan: kept, result }: Scenario): Promise<void> {
  const { latest } = currentProject();
  // Of two results for one problem the better stays, so nothing is at stake.
  const isRival = latest !== null && sameProblem(latest.plan, kept);
  if (!isRival && !(await mayReplaceLatest())) return;
  const plan = withTodaysLabels(kept, currentPlan());
  editPlan("Restore Scenario", () => plan);
  adoptResult({ plan, result });
  zoomToFit();
  const isBettered = currentProject().latest?.result.cost !== result.cost;
  const note = isBettered ? ", with the better design that is known for it" : "";
  toast(`Restored “${name}”${note}. Undo brings back the inputs that you had.`);
}
