import { X } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { describeFailures, type Topology, type WhatIf } from "../../../../src/analysis";
import { cutOverlay } from "../../../../src/picture/overlays";
import { counted, listed } from "../../../../src/text/words";
import { Button, Callout, Checkbox, ListButton, Section } from "../../../base/ui";
import { useOverlay } from "../../../state/map";
import { AnalysisView } from "../../../widgets/analysis/analysis-view";
import { useAnalysis } from "../../../widgets/analysis/use-analysis";
import { ChoiceField } from "../../../widgets/choice-field";
import { useLabelOf } from "../../../widgets/labels";
import { PagedList } from "../../../widgets/paged-list";
import { usePicking } from "../../../widgets/use-picking";
import { repairAll, toggleFailure, useAudit } from "./audit-store";
import { type Failable, failablesOf, failuresAmong, protectionLeft } from "./failures";

const PICKER = {
  prompt: "Click a site or link to fail it, and again to repair it.",
  onSite: (id: string): void => toggleFailure("failedSites", id),
  onLink: (id: string): void => toggleFailure("failedLinks", id),
};

const MOST_NAMED = 12;

const toggle = ({ kind, id }: Failable): void => toggleFailure(kind, id);

export function WhatIfView({ topology }: { topology: Topology }): ReactNode {
  const asked = useAudit((state) => state.failures);
  const failables = useMemo(() => failablesOf(topology), [topology]);
  const failed = useMemo(
    () => failables.filter(({ kind, id }) => asked[kind].includes(id)),
    [failables, asked],
  );
  const failures = useMemo(() => failuresAmong(failed), [failed]);
  const analysis = useAnalysis("whatIf", topology, failures);
  const cutOff = analysis.value?.cutOff;
  const overlay = useMemo(
    () => ({
      ...cutOverlay(topology.links, { ...failures, cutOff: cutOff ?? [] }),
      caption:
        failed.length > 0
          ? `After the failure of ${describeFailures(topology, failures)}`
          : undefined,
    }),
    [topology, failed, failures, cutOff],
  );
  useOverlay("panel", overlay);
  const pickButton = usePicking(PICKER);

  const choices = useMemo(
    () =>
      failables.map(({ id, label, aliases = [] }, index) => ({
        id: String(index),
        label,
        aliases: [id, ...aliases],
      })),
    [failables],
  );
  const groups = failables.filter(({ kind }) => kind === "failedGroups");
  const repair = (
    <Button size="small" variant="ghost" onClick={repairAll}>
      Repair all
    </Button>
  );
  return (
    <>
      <Section title="Make things fail" actions={pickButton}>
        <ChoiceField
          label="Fail by name"
          placeholder="Site, link or risk group"
          choices={choices}
          chosen={null}
          onChoose={(index) => index !== null && toggle(failables[Number(index)])}
        />
        <div role="status">
          <AnalysisView analysis={analysis} doing="Working out what is left">
            {(outcome) => <Aftermath {...{ topology, outcome }} />}
          </AnalysisView>
        </div>
      </Section>
      {failed.length > 0 && (
        <Section title="Down" actions={repair}>
          <PagedList label="Down" items={failed}>
            {(each) => (
              <ListButton
                title={each.label}
                aria-label={`Repair ${each.label}`}
                trailing={<X aria-hidden />}
                onClick={() => toggle(each)}
              />
            )}
          </PagedList>
        </Section>
      )}
      {groups.length > 0 && (
        <Section title="Fail a risk group">
          <PagedList label="Risk groups" items={groups}>
            {(group) => (
              <div className="list-button">
                <Checkbox
                  label={group.id}
                  checked={failed.includes(group)}
                  onChange={() => toggle(group)}
                />
              </div>
            )}
          </PagedList>
        </Section>
      )}
    </>
  );
}

function Aftermath({ topology, outcome }: { topology: Topology; outcome: WhatIf }): ReactNode {
  const labelOf = useLabelOf();
  const { cutOff, protection } = outcome;
  const left = protectionLeft(topology, outcome);
  if (cutOff.length === 0) {
    return (
      <Callout tone={protection ? "success" : "warning"} title="No site is cut off">
        {left}
      </Callout>
    );
  }
  return (
    <>
      <Callout tone="danger" title={`${counted(cutOff.length, "site is", "sites are")} cut off`}>
        {listed(cutOff.map(labelOf), MOST_NAMED)}
      </Callout>
      <p className="muted">{left}</p>
    </>
  );
}
