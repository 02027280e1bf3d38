import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, ReferenceDot, Tooltip, XAxis, YAxis } from "recharts";
import { weightText } from "../../../../src/analysis";
import type { Plan } from "../../../../src/network/model";
import { formatCost } from "../../../../src/network/words";
import type { FrontierPoint } from "../../../../src/network/result";
import { CHART, COST_AXIS, TOOLTIP } from "../../../widgets/chart-style";

interface FrontierChartProps {
  readonly plan: Plan;
  readonly points: readonly FrontierPoint[];
  readonly chosen: FrontierPoint;
  readonly onChoose: (cost: number) => void;
}

/** Money between two points buys no more than the cheaper one, so the line goes in steps. */
const STEPS = { type: "stepAfter", isAnimationActive: false } as const;

export function FrontierChart({ plan, points, chosen, onChoose }: FrontierChartProps): ReactNode {
  const hasGaps = points.some(({ weightBound, protectedWeight }) => weightBound > protectedWeight);
  return (
    <div role="img" aria-label="The weights of the table below, against their costs">
      <LineChart
        {...CHART}
        data={points}
        style={{ ...CHART.style, height: 170, cursor: "pointer" }}
        margin={{ ...CHART.margin, top: 8, right: 16 }}
        onClick={({ activeLabel }) => activeLabel !== undefined && onChoose(Number(activeLabel))}
      >
        <CartesianGrid vertical={false} />
        <XAxis {...COST_AXIS} dataKey="cost" type="number" domain={[0, "dataMax"]} height={20} />
        <YAxis {...COST_AXIS} domain={["auto", "auto"]} />
        <Tooltip
          {...TOOLTIP}
          formatter={(weight) => weightText(Number(weight), plan)}
          labelFormatter={(cost) => formatCost(Number(cost), plan.costs)}
        />
        {hasGaps && (
          <Line
            {...STEPS}
            dataKey="weightBound"
            name="At most"
            stroke="var(--warning)"
            strokeWidth={0}
            dot={{ r: 2, strokeWidth: 1 }}
          />
        )}
        <Line
          {...STEPS}
          dataKey="protectedWeight"
          name="Protected"
          stroke="var(--accent)"
          strokeWidth={2}
          dot={{ r: 2, fill: "var(--accent)" }}
        />
        <ReferenceDot
          x={chosen.cost}
          y={chosen.protectedWeight}
          r={6}
          fill="none"
          stroke="var(--text)"
          strokeWidth={2}
        />
      </LineChart>
    </div>
  );
}
