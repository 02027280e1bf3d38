import type { ReactNode } from "react";
import { Bar, BarChart, CartesianGrid, Legend, Tooltip, XAxis, YAxis } from "recharts";
import type { Comparison } from "../../../src/network/project";
import { formatCost } from "../../../src/network/words";
import { linkStyle } from "../../../src/picture/palette";
import { useTheme } from "../../base/theme/theme";
import { AXIS, CHART, COST_AXIS, TOOLTIP } from "../../widgets/chart-style";
import { PROTECTION_NAMES } from "../../widgets/labels";

const BAR = { isAnimationActive: false, maxBarSize: 40, radius: 2 } as const;

/** Each side has the colour that its own links have on the map. */
export function ComparisonChart({ plan, rows }: Comparison): ReactNode {
  const theme = useTheme();
  const costs = rows.map(({ k, edge, node }) => ({
    k: `k = ${k}`,
    edge: edge.cost,
    node: node.cost,
  }));
  return (
    <div role="img" aria-label="The costs of the table above, as bars">
      <BarChart {...CHART} data={costs} barGap={2}>
        <CartesianGrid vertical={false} />
        <XAxis {...AXIS} dataKey="k" height={20} />
        <YAxis {...COST_AXIS} />
        <Tooltip
          {...TOOLTIP}
          cursor={{ fill: "var(--surface-hover)" }}
          formatter={(cost) => formatCost(Number(cost), plan.costs)}
        />
        <Legend iconType="square" iconSize={10} />
        <Bar
          {...BAR}
          dataKey="edge"
          name={PROTECTION_NAMES.edge}
          fill={linkStyle("onlyFirst", theme).colour}
        />
        <Bar
          {...BAR}
          dataKey="node"
          name={PROTECTION_NAMES.node}
          fill={linkStyle("onlySecond", theme).colour}
        />
      </BarChart>
    </div>
  );
}
