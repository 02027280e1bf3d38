import type { ReactNode } from "react";
import { LimitFields } from "../jobs/limit-fields";
import { SetbackNotice } from "../jobs/setback-notice";
import { stillStands } from "../jobs/trouble";
import { useProject } from "../store/project";
import { Section } from "../ui";
import { Impossible } from "./impossible";
import { useCurrentResult, useIsCurrent, useLatest } from "./latest";
import { OutOfDate } from "./out-of-date";
import { RequirementFields } from "./requirement-fields";
import { DesignResult } from "./design-result";
import { Running } from "./running";
import { SolveButton } from "./solve-bar";
import { useSolve } from "./solve-store";
import "./solve.css";

export function SolvePanel(): ReactNode {
  const hasSites = useProject((state) => state.project.plan.network.sites.length > 1);
  const trouble = useSolve((state) => state.trouble);
  const isTroubleCurrent = useIsCurrent(trouble?.plan);
  return (
    <>
      <Section title="Requirement">
        <RequirementFields />
        <SolveButton wide catchesFocus />
        {!hasSites && <p className="field-hint">Add two sites or more to the map first.</p>}
        <LimitFields />
        {trouble && stillStands(trouble, isTroubleCurrent) && (
          <SetbackNotice setback={trouble.setback} />
        )}
      </Section>
      <Answer />
    </>
  );
}

function Answer(): ReactNode {
  const run = useSolve((state) => state.run);
  const latest = useLatest();
  const result = useCurrentResult();
  if (run) return <Running run={run} />;
  if (result?.blocker) return <Impossible blocker={result.blocker} />;
  if (result) return <DesignResult result={result} />;
  if (latest) return <OutOfDate latest={latest} />;
  return (
    <Section>
      <p className="muted">
        With k separate paths between every two sites, any k − 1 failures leave one standing. Menger
        chooses the links that give those paths at the least cost, and proves that no choice is
        cheaper.
      </p>
      <p className="muted">It designs for connectivity: traffic and capacity are not modelled.</p>
    </Section>
  );
}
