import { Scale, Square } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { premiumSentence } from "../../../src/analysis";
import { shownComparison } from "../../../src/jobs/best-known";
import { LIMITS } from "../../../src/network/limits";
import type { Plan } from "../../../src/network/model";
import type { Comparison } from "../../../src/network/project";
import { sameChoices } from "../../../src/network/same-problem";
import { runCommand } from "../../base/commands/table";
import { Callout, NumberField, Section } from "../../base/ui";
import { stillStands } from "../../state/jobs/job-failure";
import { useTodaysLabels } from "../../state/latest";
import { usePlan, useProject } from "../../state/project";
import { DowntimeTable } from "../../widgets/downtime-table";
import { JobFailureNotice } from "../../widgets/job-failure-notice";
import { LimitFields } from "../../widgets/limit-fields";
import { RunButton } from "../../widgets/run-button";
import { Spinner } from "../../widgets/spinner";
import { OutOfDateBadge } from "../../widgets/status-badge";
import { type CompareRun, rangeOf, useCompare } from "./compare-store";
import { ComparedRow } from "./compared-row";
import { ComparisonChart } from "./comparison-chart";
import { ComparisonTable } from "./comparison-table";
import "./compare.css";

function useHasSameChoices(compared: Plan | undefined): boolean {
  const plan = usePlan();
  return useMemo(() => compared !== undefined && sameChoices(compared, plan), [compared, plan]);
}

export function ComparePanel(): ReactNode {
  const { run, failedRun } = useCompare();
  const project = useProject((state) => state.project);
  const stored = useMemo(() => shownComparison(project), [project]);
  const isFailureCurrent = useHasSameChoices(failedRun?.plan);
  const comparison = run ?? stored;
  return (
    <>
      <Section title="What does site protection cost?">
        {!comparison && (
          <p className="muted">
            A design that survives link failures (kECSP) may still hang on one site. Surviving site
            failures too (kNCSP) can cost more. Solve both and see how much, and why.
          </p>
        )}
        <RangeControls />
        <LimitFields />
        {failedRun && stillStands(failedRun, isFailureCurrent) && (
          <JobFailureNotice failure={failedRun.failure} />
        )}
      </Section>
      {comparison && <Outcome comparison={comparison} run={run} />}
    </>
  );
}

function RangeControls(): ReactNode {
  const project = useProject((state) => state.project);
  const { range, run } = useCompare();
  const { from, to } = rangeOf(range, project);
  const kField = { integer: true, min: 1, max: LIMITS.k };
  return (
    <div className="compare-controls">
      <NumberField
        {...kField}
        label="From k"
        value={from}
        onCommit={(k) => useCompare.setState({ range: { from: k, to: Math.max(k, to) } })}
      />
      <NumberField
        {...kField}
        label="To k"
        value={to}
        onCommit={(k) => useCompare.setState({ range: { from: Math.min(k, from), to: k } })}
      />
      <RunButton
        catchesFocus
        isRunning={run !== null}
        variant={run ? "secondary" : "primary"}
        icon={run ? Square : Scale}
        disabled={!run && project.plan.network.sites.length < 2}
        onClick={() => runCommand(run ? "compare.stop" : "compare.run")}
      >
        {run ? "Stop" : "Compare"}
      </RunButton>
    </div>
  );
}

function Outcome({
  comparison,
  run,
}: {
  comparison: Comparison;
  run: CompareRun | null;
}): ReactNode {
  const { rows } = comparison;
  const plan = useTodaysLabels(comparison.plan);
  const today = usePlan();
  const isCurrent = useHasSameChoices(plan);
  const chosenK = useCompare((state) => state.chosenK) ?? today.requirement.k;
  const row = rows.find(({ k }) => k === chosenK) ?? rows.at(0);
  if (!row) return null;
  const progress = run && (
    <span className="row muted small" role="status">
      <Spinner /> {run.ended} of {run.jobCount} solved
    </span>
  );
  const title = plan.costs.currency ? `Costs in ${plan.costs.currency}` : "Costs";
  return (
    <>
      <Section title={title} actions={isCurrent ? progress : <OutOfDateBadge />}>
        {isCurrent ? (
          <p>
            <strong>{premiumSentence(row, plan)}</strong>
            <span className="muted"> (k&nbsp;=&nbsp;{row.k})</span>
          </p>
        ) : (
          <Callout tone="warning" title="The inputs have changed">
            These costs are for the earlier ones. Compare again to bring them up to date.
          </Callout>
        )}
        <div className={isCurrent ? "stack" : "stack out-of-date"}>
          <ComparisonTable
            rows={rows}
            chosenK={row.k}
            onChoose={(k) => useCompare.setState({ chosenK: k })}
          />
          {isCurrent && !run && <ComparedDowntimes plan={plan} rows={rows} />}
          {isCurrent && <ComparisonChart plan={plan} rows={rows} />}
        </div>
      </Section>
      {isCurrent && <ComparedRow key={row.k} row={row} />}
    </>
  );
}

function ComparedDowntimes({ plan, rows }: Comparison): ReactNode {
  const results = useMemo(
    () => rows.flatMap(({ edge, node }) => [edge, node].map((result) => ({ plan, result }))),
    [plan, rows],
  );
  return (
    <DowntimeTable
      results={results}
      columns={["Links", "Sites too"]}
      rows={rows.map(({ k }) => `k = ${k}`)}
    />
  );
}
