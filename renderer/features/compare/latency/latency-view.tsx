import { BookmarkPlus, Square, Timer } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { costText } from "../../../../src/analysis";
import {
  formatLimit,
  LIMIT_LABELS,
  PAIR_LIMITS,
  withPathLimits,
} from "../../../../src/network/path-limits";
import { sameProblem } from "../../../../src/network/same-problem";
import { designOverlay } from "../../../../src/picture/overlays";
import { runCommand } from "../../../base/commands/table";
import { Button, Callout, IconButton, Section, SelectField } from "../../../base/ui";
import { adoptResult } from "../../../state/jobs/solve-store";
import { showPanel } from "../../../state/layout";
import { useOverlay } from "../../../state/map";
import { currentPlan, editPlan, usePlan } from "../../../state/project";
import { JobFailureNotice } from "../../../widgets/job-failure-notice";
import { LimitFields } from "../../../widgets/limit-fields";
import { RunButton } from "../../../widgets/run-button";
import { Spinner } from "../../../widgets/spinner";
import { OutOfDateBadge } from "../../../widgets/status-badge";
import { keepScenario } from "../scenarios/actions";
import { LatencyChart } from "./latency-chart";
import { type LatencyPoint, type LatencyRange, POINT_SECONDS, useLatency } from "./latency-store";

const OPTIONS = PAIR_LIMITS.map((value) => ({ value, label: LIMIT_LABELS[value] }));

export function LatencyView(): ReactNode {
  const { limit, range, isRunning, failedRun } = useLatency();
  return (
    <>
      <Section title="What do shorter paths cost?">
        <SelectField
          label="Limit"
          value={limit}
          options={OPTIONS}
          onChange={(chosen) => useLatency.setState({ limit: chosen })}
        />
        <RunButton
          wide
          catchesFocus
          isRunning={isRunning}
          variant={isRunning ? "secondary" : "primary"}
          icon={isRunning ? Square : Timer}
          onClick={() => runCommand(isRunning ? "latency.stop" : "latency.run")}
        >
          {isRunning ? "Stop" : "Solve a range of limits"}
        </RunButton>
        <p className="field-hint">
          From the tightest that can be had to none, each for {POINT_SECONDS}&nbsp;s unless you set
          a time limit.
        </p>
        <LimitFields />
        {failedRun && <JobFailureNotice failure={failedRun.failure} />}
      </Section>
      {range && <Points range={range} isRunning={isRunning} />}
    </>
  );
}

function adopt({ limit }: LatencyRange, { most, isLimited, result }: LatencyPoint): void {
  editPlan("Change Path Limits", (plan) =>
    withPathLimits(plan, { [limit]: isLimited ? most : undefined }),
  );
  adoptResult({ plan: currentPlan(), result });
  showPanel("solve");
}

function Points({ range, isRunning }: { range: LatencyRange; isRunning: boolean }): ReactNode {
  const { limit, plan, points, note } = range;
  const today = usePlan();
  const isCurrent = useMemo(
    () => sameProblem(plan, withPathLimits(today, { [limit]: undefined })),
    [plan, today, limit],
  );
  const [chosenMost, choose] = useState<number | null>(null);
  const chosen = points.find(({ most }) => most === chosenMost) ?? points.at(0);
  const links = isCurrent ? chosen?.result.links : undefined;
  useOverlay(
    "panel",
    useMemo(() => (links?.length ? designOverlay(links) : null), [links]),
  );
  const nameOf = ({ most, isLimited }: LatencyPoint): string =>
    isLimited ? formatLimit(limit, most, plan) : `None: ${formatLimit(limit, most, plan)}`;
  const title = plan.costs.currency ? `Costs in ${plan.costs.currency}` : "Costs";

  return (
    <Section title={title} actions={isRunning ? <Spinner /> : !isCurrent && <OutOfDateBadge />}>
      {note && <Callout tone="warning">{note}</Callout>}
      {points.length > 0 && (
        <div className={isCurrent ? "stack" : "stack out-of-date"}>
          <LatencyChart {...range} />
          <table className="data-table comparison-table" aria-label="Cost against latency">
            <thead>
              <tr>
                <th scope="col">{LIMIT_LABELS[limit]}</th>
                <th scope="col">Cost</th>
                <td />
              </tr>
            </thead>
            <tbody>
              {points.map((point) => (
                <tr key={point.most} onClick={() => choose(point.most)}>
                  <th scope="row">
                    <label className="checkbox small">
                      <input
                        type="radio"
                        name="latency-point"
                        checked={point === chosen}
                        onChange={() => choose(point.most)}
                      />
                      {nameOf(point)}
                    </label>
                  </th>
                  <td>{costText(point.result)}</td>
                  <td>
                    <IconButton
                      size="small"
                      icon={BookmarkPlus}
                      label={`Keep as scenario: ${nameOf(point)}`}
                      disabled={point.result.cost === null}
                      onClick={() =>
                        void keepScenario(
                          point,
                          point.isLimited ? `Within ${nameOf(point)}` : "No path limit",
                        )
                      }
                    />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          {points.some(({ result }) => result.status === "feasible") && (
            <p className="field-hint">≤ marks the best design found, not proven optimal.</p>
          )}
          {isCurrent && chosen && chosen.result.cost !== null && (
            <Button onClick={() => adopt(range, chosen)}>Use this limit and its design</Button>
          )}
        </div>
      )}
    </Section>
  );
}
