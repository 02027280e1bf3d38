import type { ReactNode } from "react";
import { hasWeights } from "../../../src/analysis";
import { budgetsFault } from "../../../src/network/budget-problems";
import { totalWeight } from "../../../src/network/budgets";
import { COST } from "../../../src/network/fields";
import { InputError } from "../../../src/network/input-error";
import { LIMITS } from "../../../src/network/limits";
import { formatCost } from "../../../src/network/words";
import { formatWeight } from "../../../src/text/words";
import { CommandButton } from "../../base/commands/command-button";
import { Disclosure, NumberField } from "../../base/ui";
import { setBudgets } from "../../state/budgets";
import { usePlan } from "../../state/project";
import { budgetName } from "../../widgets/labels";

export function BudgetFields(): ReactNode {
  const plan = usePlan();
  const { budgets = [], costs } = plan;

  function field(budget: number | undefined, at: number): ReactNode {
    const label =
      at === 0 && budgets.length < 2 ? "Budget" : `In all, by the end of phase ${at + 1}`;
    function commit(amount: number): void {
      const changed = budgets.toSpliced(at, 1, amount);
      const fault = budgetsFault(changed);
      if (fault) throw InputError.at(label, fault);
      setBudgets(changed);
    }
    return (
      <NumberField
        key={at}
        {...COST}
        scalable
        label={label}
        unit={costs.currency}
        placeholder={at === 0 ? "None, or such as 2.5M" : "No further phase"}
        hint={
          at > 0 &&
          budget !== undefined &&
          `${formatCost(budget - budgets[at - 1], costs)} more than phase ${at}`
        }
        value={budget}
        onCommit={commit}
        onClear={() => setBudgets(budgets.toSpliced(at, 1))}
      />
    );
  }

  return (
    <Disclosure title={budgets.length > 0 ? budgetName(plan) : "Budget and phases"}>
      {[...budgets, undefined].slice(0, LIMITS.phases).map(field)}
      <p className="field-hint">
        {hasWeights(plan.network)
          ? `The money goes where it protects the most weight, of ${formatWeight(totalWeight(plan))} in all.`
          : "Every site counts the same. To count customers or revenue, import a table of sites and mark that column as Weight."}
      </p>
      <div className="next-steps">
        <CommandButton id="weights.import">Import weights…</CommandButton>
        <CommandButton id="frontier.run">Frontier</CommandButton>
      </div>
    </Disclosure>
  );
}
