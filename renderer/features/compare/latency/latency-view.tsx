import { Timer } from "lucide-react";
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
import { Button, Callout, Section, SelectField } from "../../../base/ui";
import { adoptResult } from "../../../state/jobs/solve-store";
import { showPanel } from "../../../state/layout";
import { useOverlay } from "../../../state/map";
import { currentPlan, editPlan, usePlan } from "../../../state/project";
import { Spinner } from "../../../widgets/spinner";
import { OutOfDateBadge } from "../../../widgets/status-badge";
import { PointTable } from "../points/point-table";
import { RangeControls } from "../points/range-controls";
import { LatencyChart } from "./latency-chart";
import { type LatencyPoint, type LatencyRange, useLatency } from "./latency-store";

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
        <RangeControls
          commands="latency"
          icon={Timer}
          label="Solve a range of limits"
          span="From the tightest that can be had to none"
          isRunning={isRunning}
          failure={failedRun?.failure}
        />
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
          <PointTable
            label="Cost against latency"
            headings={[LIMIT_LABELS[limit], "Cost"]}
            rows={points.map((point) => ({
              at: point.most,
              name: nameOf(point),
              cells: [costText(point.result)],
              solved: point,
              scenarioName: point.isLimited ? `Within ${nameOf(point)}` : "No path limit",
            }))}
            chosen={chosen?.most}
            onChoose={choose}
          />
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
