/** What stands between a plan and a question about budgets, and the one click past it. */
import type { ReactNode } from "react";
import { hasBudget, suggestedHub } from "../../src/network/budgets";
import { without } from "../../src/network/collections";
import { changeSites } from "../../src/network/edits";
import { hubsOf } from "../../src/network/requirement";
import { Button, Callout, Section } from "../base/ui";
import { setBudgets } from "../state/budgets";
import { focusOn } from "../state/map";
import { editNetwork, editPlan, usePlan } from "../state/project";
import { useLabelOf } from "./labels";

/** Nothing, if the plan can be solved under a budget. `retry` runs once something has been put right. */
export function BudgetObstacle({ retry }: { retry?: () => void }): ReactNode {
  const { network, pathLimits } = usePlan();
  const labelOf = useLabelOf();
  const hub = hubsOf(network).length === 0 && suggestedHub(network);

  function makeHub(id: string): void {
    editNetwork("Make Hub", (edited) => changeSites(edited, [id], { hub: true }));
    focusOn([id]);
    retry?.();
  }

  function liftLimits(): void {
    editPlan("Change Path Limits", (plan) => without(plan, "pathLimits"));
    retry?.();
  }

  if (hub) {
    const action = (
      <Button size="small" onClick={() => makeHub(hub.id)}>
        Make {labelOf(hub.id)} the hub
      </Button>
    );
    return (
      <Callout tone="warning" title="A budget needs a hub" actions={action}>
        It protects sites on their way to one. For another, or several, select them and set their
        tier under Inspect.
      </Callout>
    );
  }
  if (!pathLimits) return null;
  const action = (
    <Button size="small" onClick={liftLimits}>
      Lift the path limits
    </Button>
  );
  return (
    <Callout tone="warning" title="A budget cannot be combined with path limits" actions={action} />
  );
}

/** Shows its content only for a plan without a budget, and otherwise the way to one. */
export function NeedsNoBudget({ children }: { children: ReactNode }): ReactNode {
  if (!hasBudget(usePlan())) return children;
  const action = (
    <Button size="small" onClick={() => setBudgets([])}>
      Remove the budget
    </Button>
  );
  return (
    <Section>
      <Callout title="This takes no budget" actions={action}>
        It asks what the whole requirement costs. Undo brings the budget back.
      </Callout>
    </Section>
  );
}
