import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { hasWeights } from "../../../src/analysis";
import { hasBudget } from "../../../src/network/budgets";
import { without } from "../../../src/network/collections";
import { LIMITS } from "../../../src/network/limits";
import type { Connectivity } from "../../../src/network/model";
import { describePlanRequirement } from "../../../src/network/requirement";
import { IconButton, NumberField, type Option, Segmented, Checkbox } from "../../base/ui";
import { usePlan, setRequirement, editPlan } from "../../state/project";

const CONNECTIVITIES: readonly Option<Connectivity>[] = [
  { value: "edge", label: "Links (edge)" },
  { value: "node", label: "Sites too (node)" },
];

const setAccepting = (accepts: boolean): void =>
  editPlan("Change Requirement", (plan) =>
    accepts ? { ...plan, acceptUnavoidable: true } : without(plan, "acceptUnavoidable"),
  );

export function RequirementFields(): ReactNode {
  const plan = usePlan();
  const { k, connectivity } = plan.requirement;
  return (
    <>
      <div className="requirement">
        <div className="field">
          <span className="field-label" aria-hidden>
            Paths (k)
          </span>
          <div className="stepper">
            <IconButton
              icon={Minus}
              label="One path fewer"
              disabled={k <= 1}
              onClick={() => setRequirement({ k: k - 1 })}
            />
            <NumberField
              label="Paths (k)"
              hideLabel
              integer
              min={1}
              max={LIMITS.k}
              value={k}
              onCommit={(paths) => setRequirement({ k: paths })}
            />
            <IconButton
              icon={Plus}
              label="One path more"
              disabled={k >= LIMITS.k}
              onClick={() => setRequirement({ k: k + 1 })}
            />
          </div>
        </div>
        <Segmented
          label="What can fail"
          value={connectivity}
          options={CONNECTIVITIES}
          onChange={(chosen) => setRequirement({ connectivity: chosen })}
        />
      </div>
      {(plan.acceptUnavoidable || plan.corridors) && (
        <Checkbox
          label="Accept failures that no design can survive"
          checked={plan.acceptUnavoidable === true}
          onChange={setAccepting}
        />
      )}
      <p aria-live="polite">
        {hasBudget(plan) ? (
          <>
            Find the design within the budget that{" "}
            <strong>
              gives the most {hasWeights(plan.network) ? "weight" : "sites"} the required paths to a
              hub
            </strong>
            .
          </>
        ) : (
          <>
            Find the cheapest design that <strong>{describePlanRequirement(plan)}</strong>.
          </>
        )}
      </p>
    </>
  );
}
