import { type ReactNode, useMemo } from "react";
import {
  type Benefit,
  benefitNames,
  benefitSize,
  buildList,
  hasWeights,
  type Purchase,
} from "../../../src/analysis";
import { isDrop } from "../../../src/network/junctions";
import type { SolveResult } from "../../../src/network/result";
import { formatCost, formatLength, linkLabel } from "../../../src/network/words";
import { Slot } from "../../base/slot";
import { ListButton, Section } from "../../base/ui";
import { focusOn } from "../../state/map";
import { usePlan } from "../../state/project";
import { select, useSelection } from "../../state/selection";
import { useAnalysis } from "../../widgets/analysis/use-analysis";
import { useLabelOf } from "../../widgets/labels";
import { PagedList } from "../../widgets/paged-list";

const MOST_NAMED = 12;

function toggle({ source, target, parts }: Purchase, isSelected: boolean): void {
  select({ links: isSelected ? [] : parts.map(({ id }) => id) });
  if (!isSelected) focusOn([source, target, ...parts.map((part) => part.target)]);
}

export function LinksToBuild({ design }: { design: SolveResult }): ReactNode {
  const plan = usePlan();
  const labelOf = useLabelOf();
  const selected = useSelection((state) => state.links);
  const solved = useMemo(() => ({ plan, result: design }), [plan, design]);
  const { purchases } = useMemo(() => buildList(solved), [solved]);
  const benefits = useAnalysis("linkBenefits", solved).value;
  if (purchases.length === 0) {
    return (
      <Section title="Nothing to build">
        {design.phases
          ? "The budget buys nothing that would protect more."
          : "The existing links meet the requirement already."}
      </Section>
    );
  }
  const isPhased = (design.phases?.length ?? 0) > 1;
  const withWeight = hasWeights(plan.network);
  const brief = (benefit: Benefit): string =>
    benefit.sites.length > 0 ? benefitSize(benefit, withWeight) : benefitNames(benefit, labelOf);

  function entry(purchase: Purchase): ReactNode {
    const { id, length, phase, parts } = purchase;
    const benefit = benefits?.get(id);
    const isAlone = selected.has(id) && selected.size === parts.length;
    const link = isAlone && parts.length === 1 && design.links.find((each) => each.id === id);
    const details = [
      isPhased && `Phase ${phase}`,
      length !== undefined && formatLength(length, plan),
      benefit && `protects ${brief(benefit)}`,
    ];
    return (
      <>
        <ListButton
          title={linkLabel(purchase, labelOf)}
          detail={details.filter(Boolean).join(" · ")}
          trailing={formatCost(purchase.cost, plan.costs)}
          pressed={selected.has(id)}
          onClick={() => toggle(purchase, selected.has(id))}
        />
        {isAlone && !isDrop(purchase) && (
          <div className="card">
            {benefit && benefit.sites.length > 0 && (
              <p>Unprotected without it: {benefitNames(benefit, labelOf, MOST_NAMED)}.</p>
            )}
            {link && <Slot name="LinkDetails" link={link} />}
          </div>
        )}
      </>
    );
  }

  return (
    <Section title={`Links to build, ${isPhased ? "phase by phase" : "dearest first"}`}>
      <PagedList label="Links to build" items={purchases}>
        {entry}
      </PagedList>
    </Section>
  );
}
