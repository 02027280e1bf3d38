import type { ReactNode } from "react";
import { LIMITS } from "../../../../src/network/limits";
import { ownCost } from "../../../../src/network/pricing";
import { lengthUnit } from "../../../../src/network/words";
import {
  Checkbox,
  Disclosure,
  NumberField,
  Section,
  SelectField,
  TextField,
} from "../../../base/ui";
import { usePlan, changeRule } from "../../../state/project";

const BASES = [
  { value: "own", label: "Its own cost, else the rule" },
  { value: "distance", label: "Always the rule" },
] as const;

const DISTANCES = [
  { value: "own", label: "As given, else from positions" },
  { value: "geodesic", label: "Always on the globe, in km" },
  { value: "plane", label: "Always straight in the plane" },
] as const;

export function CostSettings(): ReactNode {
  const plan = usePlan();
  const { basis, rate, fixed, round, distance, routeFactor, currency = "" } = plan.costs;
  const unit = lengthUnit(plan) || "unit";
  // Beside links that have prices, a length is no price until there is a rate.
  const hasOwnPrices =
    !plan.network.weights &&
    plan.network.links.some((link) => ownCost(link, plan.costs) !== undefined);
  const setRate = (to?: number): void => changeRule("costs", { rate: to });
  const setFixed = (to = 0): void => changeRule("costs", { fixed: to });
  const setRouteFactor = (to = 1): void => changeRule("costs", { routeFactor: to });
  const money = { money: true, min: 0, max: LIMITS.cost, unit: currency };
  return (
    <Section title="Cost rule">
      <div className="columns">
        <NumberField
          {...money}
          label="Fixed, per link"
          value={fixed}
          onCommit={setFixed}
          onClear={setFixed}
        />
        <NumberField
          {...money}
          label={`Plus, per ${unit}`}
          value={rate}
          placeholder={hasOwnPrices ? "None" : "1"}
          onCommit={setRate}
          onClear={setRate}
        />
      </div>
      <div className="field">
        <div className="columns">
          <NumberField
            label="Route factor"
            min={0.01}
            max={100}
            value={routeFactor}
            onCommit={setRouteFactor}
            onClear={setRouteFactor}
          />
          <TextField
            label="Currency"
            value={currency}
            placeholder="None"
            onCommit={(to) => changeRule("costs", { currency: to || undefined })}
          />
        </div>
        <p className="field-hint">
          Fibre does not run straight: a factor of 1.3 adds 30% to each straight-line length.
        </p>
      </div>
      <Disclosure title="More about costs">
        <SelectField
          label="A link costs"
          value={basis}
          options={BASES}
          onChange={(to) => changeRule("costs", { basis: to })}
        />
        <SelectField
          label="Lengths"
          value={distance ?? "own"}
          options={DISTANCES}
          onChange={(to) => changeRule("costs", { distance: to === "own" ? undefined : to })}
        />
        <Checkbox
          label="Round the rule’s costs to whole numbers"
          checked={round}
          onChange={(to) => changeRule("costs", { round: to })}
        />
      </Disclosure>
    </Section>
  );
}
