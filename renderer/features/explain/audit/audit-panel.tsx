import { CircleHelp, ShieldCheck, Spline } from "lucide-react";
import { type ComponentType, type ReactNode, useMemo } from "react";
import type { Topology } from "../../../../src/analysis";
import type { SolveResult } from "../../../../src/network/result";
import { limitProblems } from "../../../../src/network/validate";
import { EmptyState, type Option, Section, Segmented, Tabs } from "../../../base/ui";
import { useDesignTopology, useCurrentDesign } from "../../../state/latest";
import { useNetwork, usePlan } from "../../../state/project";
import { NeedsNoBudget } from "../../../widgets/budget-notices";
import { Problems } from "../../../widgets/job-failure-notice";
import { NeedsDesign } from "../../../widgets/needs-design";
import { WhyTab } from "../why/why-tab";
import { type AuditTab, showAudit, useAudit } from "./audit-store";
import { DowntimeView } from "./downtime";
import { Findings } from "./findings";
import { networkTopology, type Subject, subjectInView, subjectsOf } from "./subject";
import { WhatIfView } from "./what-if";

type View = ComponentType<{ topology: Topology }>;

const TABS: readonly Option<AuditTab>[] = [
  { value: "findings", label: "Weak points" },
  { value: "whatIf", label: "What if" },
  { value: "downtime", label: "Downtime" },
  { value: "why", label: "Why this link" },
];

const VIEWS: Readonly<Record<Exclude<AuditTab, "why">, View>> = {
  findings: Findings,
  whatIf: WhatIfView,
  downtime: DowntimeView,
};

const SUBJECT_NAMES: Readonly<Record<Subject, string>> = {
  existing: "Existing links",
  listed: "Listed links",
  design: "The design",
};

export function AuditPanel(): ReactNode {
  const tab = useAudit((state) => state.tab);
  return (
    <Tabs label="Questions to ask" value={tab} options={TABS} onChange={showAudit}>
      {tab === "why" ? (
        <NeedsNoBudget>
          <NeedsDesign
            icon={CircleHelp}
            promise="With a design, you can ask why any link is in it, or is not."
          >
            {(design) => <WhyTab design={design} />}
          </NeedsDesign>
        </NeedsNoBudget>
      ) : (
        <OfSubject View={VIEWS[tab]} />
      )}
    </Tabs>
  );
}

function OfSubject({ View }: { View: View }): ReactNode {
  const network = useNetwork();
  const hasDesign = useCurrentDesign() !== null;
  const subject = subjectInView(
    network,
    useAudit((state) => state.subject),
    hasDesign,
  );
  return (
    <>
      <Section>
        <Segmented
          label="Links to look at"
          hideLabel
          value={subject}
          options={subjectsOf(network).map((value) => ({ value, label: SUBJECT_NAMES[value] }))}
          onChange={(chosen) => useAudit.setState({ subject: chosen })}
        />
      </Section>
      {subject === "design" ? (
        <NeedsDesign icon={ShieldCheck} promise="The listed links can be audited without solving.">
          {(design) => <OfDesign {...{ design, View }} />}
        </NeedsDesign>
      ) : (
        <OfNetwork key={subject} {...{ subject, View }} />
      )}
    </>
  );
}

function OfDesign({ design, View }: { design: SolveResult; View: View }): ReactNode {
  return <View topology={useDesignTopology(design)} />;
}

function OfNetwork({
  subject,
  View,
}: {
  subject: Exclude<Subject, "design">;
  View: View;
}): ReactNode {
  const plan = usePlan();
  const problems = useMemo(() => limitProblems(plan), [plan]);
  const topology = useMemo(() => networkTopology(plan, subject), [plan, subject]);
  if (problems.length > 0) {
    return (
      <Section>
        <Problems problems={problems} />
      </Section>
    );
  }
  if (topology.links.length === 0) {
    return (
      <EmptyState icon={Spline} title="No links to audit">
        Draw or import the links that you have. The audit follows every edit, with no need to solve.
      </EmptyState>
    );
  }
  return <View topology={topology} />;
}
