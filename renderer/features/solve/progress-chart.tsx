import type { ReactNode } from "react";
import { CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import type { CostRule } from "../../../src/network/model";
import { formatCost } from "../../../src/network/words";
import { roundStep } from "../../../src/picture/geometry";
import { formatNumber, formatSeconds } from "../../../src/text/words";
import type { Moment } from "../../state/jobs/history";
import { AXIS, CHART, COST_AXIS, TOOLTIP } from "../../widgets/chart-style";

const LINE = { type: "stepAfter", dot: false, strokeWidth: 2, isAnimationActive: false } as const;

/** Three to five round times, evenly spaced. */
function timeTicks(end: number): number[] {
  if (end <= 0) return [0];
  const step = roundStep(end / 2);
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, index) => index * step);
}

interface ProgressChartProps {
  readonly history: readonly Moment[];
  readonly costs: CostRule;
}

export function ProgressChart({ history, costs }: ProgressChartProps): ReactNode {
  return (
    <div role="img" aria-label="The best cost and the lower bound closing in over time">
      <LineChart {...CHART} data={history}>
        <CartesianGrid vertical={false} />
        <XAxis
          {...AXIS}
          dataKey="seconds"
          type="number"
          height={20}
          domain={[0, "dataMax"]}
          ticks={timeTicks(history.at(-1)?.seconds ?? 0)}
          tickFormatter={(seconds: number) => `${formatNumber(seconds)} s`}
        />
        <YAxis {...COST_AXIS} domain={["auto", "auto"]} />
        <Tooltip
          {...TOOLTIP}
          formatter={(cost) => formatCost(Number(cost), costs)}
          labelFormatter={(seconds) => formatSeconds(Number(seconds))}
        />
        <Legend iconType="plainline" />
        <Line {...LINE} dataKey="cost" name="Best design" stroke="var(--accent)" />
        <Line
          {...LINE}
          dataKey="bound"
          name="Lower bound"
          stroke="var(--warning)"
          strokeDasharray="4 3"
        />
      </LineChart>
    </div>
  );
}
