import type { ReactNode } from "react";
import { changeLists, changeNote, type DesignChanges } from "../../../../src/analysis";
import type { Plan } from "../../../../src/network/model";
import type { Scenario } from "../../../../src/network/project";
import { formatCost, formatLength, linkLabel, siteLabeller } from "../../../../src/network/words";
import { counted } from "../../../../src/text/words";
import { ListButton, Section } from "../../../base/ui";
import { focusOn } from "../../../state/map";
import { AnalysisView } from "../../../widgets/analysis/analysis-view";
import { useAnalysis } from "../../../widgets/analysis/use-analysis";
import { PagedList } from "../../../widgets/paged-list";

export function WhatChanged({ first, second }: { first: Scenario; second: Scenario }): ReactNode {
  const analysis = useAnalysis("designChanges", first, second);
  return (
    <Section title="Links, from first to second">
      <AnalysisView analysis={analysis} doing="Comparing the links">
        {(changes) => <ChangeLists changes={changes} plan={second.plan} />}
      </AnalysisView>
    </Section>
  );
}

function ChangeLists({ changes, plan }: { changes: DesignChanges; plan: Plan }): ReactNode {
  const lists = changeLists(changes).filter(([, links]) => links.length > 0);
  if (lists.length === 0) return <p className="muted">The same links, at the same prices.</p>;
  const labelOf = siteLabeller(changes);
  const money = (cost: number): string => formatCost(cost, plan.costs);
  const signed = (change: number): string =>
    (change > 0 ? "+" : change < 0 ? "−" : "") + money(Math.abs(change));
  return lists.map(([heading, links]) => (
    <div key={heading}>
      <strong>
        {heading}: {counted(links.length, "link")},{" "}
        {signed(links.reduce((sum, { change }) => sum + change, 0))}
      </strong>
      <PagedList label={`${heading} links`} items={links} firstPage={5}>
        {(link) => (
          <ListButton
            title={linkLabel(link, labelOf)}
            detail={[
              link.length !== undefined && formatLength(link.length, plan),
              changeNote(link, money),
            ]
              .filter(Boolean)
              .join(", ")}
            trailing={signed(link.change)}
            onClick={() => focusOn([link.source, link.target])}
          />
        )}
      </PagedList>
    </div>
  ));
}
