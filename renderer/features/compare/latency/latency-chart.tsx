import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import { delayMs } from "../../../../src/network/delay";
import { countsHops, formatLimit } from "../../../../src/network/path-limits";
import { formatCost, lengthUnit } from "../../../../src/network/words";
import { formatNumber } from "../../../../src/text/words";
import { AXIS, CHART, COST_AXIS, TOOLTIP } from "../../../widgets/chart-style";
import type { LatencyRange } from "./latency-store";

export function LatencyChart({ limit, plan, points }: LatencyRange): ReactNode {
  const isDelay = !countsHops(limit) && lengthUnit(plan) !== "";
  const scale = isDelay ? delayMs(1) : 1;
  const data = points.flatMap(({ most, result: { cost } }) =>
    cost === null ? [] : { most: most * scale, cost },
  );
  return (
    <div role="img" aria-label="The costs of the table below, against their limits">
      <LineChart {...CHART} data={data} margin={{ ...CHART.margin, right: 16 }}>
        <CartesianGrid vertical={false} />
        <XAxis
          {...AXIS}
          dataKey="most"
          type="number"
          height={20}
          domain={["auto", "auto"]}
          allowDecimals={!countsHops(limit)}
          tickFormatter={(most: number) => formatNumber(most) + (isDelay ? " ms" : "")}
        />
        <YAxis {...COST_AXIS} domain={["auto", "auto"]} />
        <Tooltip
          {...TOOLTIP}
          formatter={(cost) => formatCost(Number(cost), plan.costs)}
          labelFormatter={(most) => formatLimit(limit, Number(most) / scale, plan)}
        />
        <Line
          dataKey="cost"
          name="Cost"
          stroke="var(--accent)"
          strokeWidth={2}
          isAnimationActive={false}
        />
      </LineChart>
    </div>
  );
}
