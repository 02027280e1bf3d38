import { type Change, changed } from "../../src/network/edits";
import type { Plan } from "../../src/network/model";
import { editPlan } from "../store/project";

const LABELS = { candidates: "Change Candidates", costs: "Change Costs" };

export function changeRule<Rule extends keyof typeof LABELS>(
  rule: Rule,
  change: Change<Plan[Rule]>,
): void {
  editPlan(LABELS[rule], (plan) => {
    const next = changed(plan[rule], change);
    return next === plan[rule] ? plan : { ...plan, [rule]: next };
  });
}
