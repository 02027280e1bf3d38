import type { ReactNode } from "react";
import type { Link, Plan } from "../../../../src/network/model";
import { linkCoster } from "../../../../src/network/pricing";
import { barrierFinder } from "../../../../src/network/terrain/crossing";
import { type PricePart, priceParts } from "../../../../src/network/terrain/price-parts";
import { hasTerrain, isWaterPriced, usesAtlas } from "../../../../src/network/terrain/rules";
import { waterLength } from "../../../../src/network/terrain/water";
import { describeCause, formatFactor, formatKm } from "../../../../src/network/terrain/words";
import { formatCost, formatLength, lengthUnit } from "../../../../src/network/words";
import { Callout, Facts, Section } from "../../../base/ui";
import { usePlan } from "../../../state/project";

const FIXED_LABELS = { fixed: "Fixed, per link", landings: "Landings" };
const CAUSE_LABELS = { land: "Land", water: "Water", abroad: "Abroad" };

function labelOf(part: PricePart, plan: Plan): string {
  if (part.kind !== "length") return FIXED_LABELS[part.kind];
  const { cause, factor } = part;
  const length = formatLength(part.length, plan);
  // Unless the atlas was asked, what no zone covers may be land or water.
  if (cause === "land" && !usesAtlas(plan.costs))
    return `${hasTerrain(plan.costs) ? "Outside zones" : "Length"}, ${length}`;
  const ground = typeof cause === "string" ? CAUSE_LABELS[cause] : cause.name;
  return `${ground}, ${length}${factor === 1 ? "" : ` ${formatFactor(factor)}`}`;
}

/** How the rule makes up a link's price, and what the link crosses. */
export function LinkPrice({ link }: { link: Link }): ReactNode {
  const plan = usePlan();
  const { costs } = plan;
  const { status = "candidate" } = link;
  const parts = status === "existing" ? null : priceParts(plan, link);
  const barrier = status === "existing" ? null : barrierFinder(plan)(link);
  const water = waterLength(plan, link) ?? 0;
  const saysWater = water > 0 && !(parts && usesAtlas(costs));
  if (!parts && !barrier && !saysWater) return null;
  const facts = parts?.map((part) => [labelOf(part, plan), formatCost(part.cost, costs)] as const);
  const total = formatCost(linkCoster(plan)(link) ?? 0, costs);
  return (
    <Section title="Price">
      {barrier && (
        <Callout tone="warning">
          It touches forbidden ground: {describeCause(barrier)}.{" "}
          {status === "required"
            ? "It is required, and so built all the same."
            : "It is no candidate."}
        </Callout>
      )}
      {facts && <Facts facts={[...facts, [costs.round ? "Total, rounded" : "Total", total]]} />}
      <p className="field-hint">
        {parts && `At ${formatCost(costs.rate ?? 1, costs)} per ${lengthUnit(plan) || "unit"}. `}
        {saysWater &&
          `${formatKm(water)} of it lies on water${parts && !isWaterPriced(costs) ? ", priced as land" : ""}.`}
      </p>
    </Section>
  );
}
