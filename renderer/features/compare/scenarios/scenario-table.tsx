import { type ReactNode, useMemo } from "react";
import { type DesignMetrics, designTopology, protectedText } from "../../../../src/analysis";
import { hasBudget } from "../../../../src/network/budgets";
import { formatLengthAndDelay } from "../../../../src/network/delay";
import type { Plan } from "../../../../src/network/model";
import type { Scenario } from "../../../../src/network/project";
import { formatCost, formatLength } from "../../../../src/network/words";
import { formatNumber, formatPercent } from "../../../../src/text/words";
import { useAnalysis } from "../../../widgets/analysis/use-analysis";
import { DowntimeTable } from "../../../widgets/downtime-table";
import "./scenarios.css";

const NONE = "–";

const length = (value: number | null | undefined, plan: Plan): string =>
  typeof value === "number" ? formatLength(value, plan) : NONE;

const atLeast = (isExact: boolean): string => (isExact ? "" : "≥ ");

const OF_RESULT: Readonly<Record<string, (scenario: Scenario) => string>> = {
  Cost: ({ plan, result: { cost } }) =>
    cost === null ? "Impossible" : formatCost(cost, plan.costs),
  Gap: ({ result: { status, gap } }) => {
    if (status === "optimal") return "None";
    return gap === null ? NONE : formatPercent(gap);
  },
  Sites: ({ plan }) => formatNumber(plan.network.sites.length),
  Protected: ({ plan, result: { cost, phases } }) => {
    const last = phases?.at(-1);
    return last ? protectedText(last, plan) : cost === null ? NONE : "All, as required";
  },
};

const OF_DESIGN: Readonly<Record<string, (metrics: DesignMetrics, plan: Plan) => string>> = {
  Links: ({ linkCount }) => formatNumber(linkCount),
  "New links": ({ newLinkCount }) => formatNumber(newLinkCount),
  Length: (metrics, plan) => length(metrics.length, plan),
  "Longest path": ({ longestByLength, complete }, plan) =>
    longestByLength
      ? atLeast(complete) + formatLengthAndDelay(longestByLength.length ?? 0, plan)
      : NONE,
  "Most hops": ({ longestByHops, complete }) =>
    longestByHops ? atLeast(complete) + formatNumber(longestByHops.hops) : NONE,
};

const LABELS = [...Object.keys(OF_RESULT), ...Object.keys(OF_DESIGN)];

/** A scenario's cells, in the order of `LABELS`. */
function useColumn(scenario: Scenario): string[] {
  const { plan, result } = scenario;
  const topology = useMemo(
    () => designTopology(plan, result.links, result.unavoidable),
    [plan, result],
  );
  const { value, outcome } = useAnalysis("designMetrics", topology);
  const metrics = result.cost === null ? undefined : value;
  const blank = outcome.status === "working" ? "…" : NONE;
  return [
    ...Object.values(OF_RESULT).map((cell) => cell(scenario)),
    ...Object.values(OF_DESIGN).map((cell) => (metrics ? cell(metrics, plan) : blank)),
  ];
}

export function ScenarioTable({ first, second }: { first: Scenario; second: Scenario }): ReactNode {
  const firstCells = useColumn(first);
  const secondCells = useColumn(second);
  const isBudgeted = hasBudget(first.plan) || hasBudget(second.plan);
  const both = useMemo(() => [first, second], [first, second]);
  return (
    <>
      <table className="data-table scenario-table" aria-label="The two scenarios">
        <thead>
          <tr>
            <td />
            <th scope="col">{first.name}</th>
            <th scope="col">{second.name}</th>
          </tr>
        </thead>
        <tbody>
          {LABELS.map(
            (label, row) =>
              (label !== "Protected" || isBudgeted) && (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  <td>{firstCells[row]}</td>
                  <td>{secondCells[row]}</td>
                </tr>
              ),
          )}
        </tbody>
      </table>
      <DowntimeTable results={both} columns={[first.name, second.name]} rows={["Worst site"]} />
    </>
  );
}
