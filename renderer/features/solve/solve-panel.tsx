import type { ReactNode } from "react";
import { budgetProblems } from "../../../src/network/budget-problems";
import { Section } from "../../base/ui";
import { stillStands } from "../../state/jobs/job-failure";
import { startSolve, useSolve } from "../../state/jobs/solve-store";
import { useCurrentResult, useIsCurrent, useLatest } from "../../state/latest";
import { useProject } from "../../state/project";
import { BudgetObstacle } from "../../widgets/budget-notices";
import { JobFailureNotice } from "../../widgets/job-failure-notice";
import { LimitFields } from "../../widgets/limit-fields";
import { BudgetFields } from "./budget-fields";
import { DesignResult } from "./design-result";
import { Impossible } from "./impossible";
import { OutOfDate } from "./out-of-date";
import { PathLimitFields } from "./path-limit-fields";
import { RequirementFields } from "./requirement-fields";
import { Running } from "./running";
import { SolveButton } from "./solve-bar";
import "./solve.css";

export function SolvePanel(): ReactNode {
  const hasSites = useProject((state) => state.project.plan.network.sites.length > 1);
  const failedRun = useSolve((state) => state.failedRun);
  const isFailureCurrent = useIsCurrent(failedRun?.plan);
  const isAsked = useSolve((state) => state.run !== null) || failedRun !== null;
  const isObstructed = useProject((state) => budgetProblems(state.project.plan).length > 0);
  return (
    <>
      <Section title="Requirement">
        <RequirementFields />
        <SolveButton wide catchesFocus />
        {!hasSites && <p className="field-hint">Add two sites or more to the map first.</p>}
        <BudgetFields />
        <PathLimitFields />
        <LimitFields />
        {isObstructed && <BudgetObstacle retry={isAsked ? startSolve : undefined} />}
        {!isObstructed && failedRun && stillStands(failedRun, isFailureCurrent) && (
          <JobFailureNotice failure={failedRun.failure} />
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
