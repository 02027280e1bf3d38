import { withoutBudgets } from "../../src/network/budgets";
import { editPlan } from "./project";

export const setBudgets = (budgets: readonly number[]): void =>
  editPlan("Change Budget", (plan) =>
    budgets.length > 0 ? { ...plan, budgets } : withoutBudgets(plan),
  );
