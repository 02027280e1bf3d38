import { type ReactNode, useMemo } from "react";
import { isDrop } from "../../../src/network/junctions";
import type { PricedLink, SolveResult } from "../../../src/network/result";
import { formatCost, formatLength, linkLabel } from "../../../src/network/words";
import { Slot } from "../../base/slot";
import { ListButton, Section } from "../../base/ui";
import { focusOn } from "../../state/map";
import { usePlan } from "../../state/project";
import { select, useSelection } from "../../state/selection";
import { useLabelOf } from "../../widgets/labels";
import { PagedList } from "../../widgets/paged-list";

function toggle(link: PricedLink, isSelected: boolean): void {
  select({ links: isSelected ? [] : [link.id] });
  if (!isSelected) focusOn([link.source, link.target]);
}

export function LinksToBuild({ design }: { design: SolveResult }): ReactNode {
  const plan = usePlan();
  const labelOf = useLabelOf();
  const selected = useSelection((state) => state.links);
  const links = useMemo(
    () =>
      design.links.filter(({ status }) => status !== "existing").sort((a, b) => b.cost - a.cost),
    [design],
  );
  if (links.length === 0) {
    return (
      <Section title="Nothing to build">The existing links meet the requirement already.</Section>
    );
  }
  return (
    <Section title="Links to build, dearest first">
      <PagedList label="Links to build" items={links}>
        {(link) => (
          <>
            <ListButton
              title={linkLabel(link, labelOf)}
              detail={link.length !== undefined && formatLength(link.length, plan)}
              trailing={formatCost(link.cost, plan.costs)}
              pressed={selected.has(link.id)}
              onClick={() => toggle(link, selected.has(link.id))}
            />
            {selected.size === 1 && selected.has(link.id) && !isDrop(link) && (
              <div className="card">
                <Slot name="LinkDetails" link={link} />
              </div>
            )}
          </>
        )}
      </PagedList>
    </Section>
  );
}
