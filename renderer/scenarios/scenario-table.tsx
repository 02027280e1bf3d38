import { type ReactNode, useMemo } from "react";
import { type DesignMetrics, designTopology } from "../../src/analysis";
import type { Scenario } from "../../src/network/project";
import { formatCost, formatLength, formatNumber, formatPercent } from "../../src/network/words";
import { useAnalysis } from "../analysis/use-analysis";
import "./scenarios.css";

type Cell = (scenario: Scenario, metrics?: DesignMetrics) => string | false | null | undefined;

const length = (value: number | null | undefined, { plan }: Scenario): string | false =>
  typeof value === "number" && formatLength(value, plan);

const ROWS: Readonly<Record<string, Cell>> = {
  Cost: ({ plan, result }) =>
    result.cost === null ? "Impossible" : formatCost(result.cost, plan.costs),
  Gap: ({ result }) =>
    result.status === "optimal" ? "Proven" : result.gap !== null && formatPercent(result.gap),
  Sites: ({ plan }) => formatNumber(plan.network.sites.length),
  Links: (_, metrics) => metrics && formatNumber(metrics.linkCount),
  "New links": (_, metrics) => metrics && formatNumber(metrics.newLinkCount),
  Length: (scenario, metrics) => length(metrics?.length, scenario),
  "Longest path": (scenario, metrics) => length(metrics?.longestByLength?.length, scenario),
  "Most hops": (_, metrics) => metrics?.longestByHops && formatNumber(metrics.longestByHops.hops),
};

function useMetrics({ plan, result }: Scenario): DesignMetrics | undefined {
  const topology = useMemo(() => designTopology(plan, result.links), [plan, result]);
  const { value } = useAnalysis("designMetrics", topology);
  return result.cost === null ? undefined : value;
}

export function ScenarioTable({ first, second }: { first: Scenario; second: Scenario }): ReactNode {
  const [firstMetrics, secondMetrics] = [useMetrics(first), useMetrics(second)];
  return (
    <table className="data-table scenario-table" aria-label="The two scenarios">
      <thead>
        <tr>
          <td />
          <th scope="col">{first.name}</th>
          <th scope="col">{second.name}</th>
        </tr>
      </thead>
      <tbody>
        {Object.entries(ROWS).map(([label, cell]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{cell(first, firstMetrics) || "–"}</td>
            <td>{cell(second, secondMetrics) || "–"}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
