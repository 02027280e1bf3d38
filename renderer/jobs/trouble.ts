import type { Progress } from "../../src/jobs/progress";
import type { Plan } from "../../src/network/model";
import { isPanelShown, showPanel } from "../store/layout";
import { toast } from "../ui/toasts";
import { type Setback, setbackOf } from "./setback";

export interface Trouble {
  readonly plan: Plan;
  readonly setback: Setback;
}

/** What went wrong with finished jobs. If their panel is out of sight, a message points to it. */
export function noteTrouble(plan: Plan, jobs: readonly Progress[], panel: string): Trouble | null {
  const setback = setbackOf(jobs);
  if (setback && !isPanelShown(panel)) {
    const action = { label: "See why", run: () => showPanel(panel) };
    toast("The solver did not finish.", { tone: "warning", action });
  }
  return setback && { plan, setback };
}

/** An edit may have settled a refusal. It does not undo a crash. */
export const stillStands = ({ setback }: Trouble, isPlanCurrent: boolean): boolean =>
  isPlanCurrent || setback.type === "failed";
