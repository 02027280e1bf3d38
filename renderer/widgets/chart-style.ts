/** What the charts have in common. */
import "./widgets.css";

const compact = new Intl.NumberFormat("en-US", {
  notation: "compact",
  maximumSignificantDigits: 4,
});

export const CHART = {
  className: "chart",
  responsive: true,
  // The figures are beside each chart in text, so it needs no keyboard stops of its own.
  accessibilityLayer: false,
  style: { width: "100%", height: 138 },
  margin: { top: 6, right: 8, bottom: 0, left: 0 },
} as const;

export const AXIS = {
  axisLine: false,
  tickLine: false,
  tick: { fill: "var(--text-muted)" },
} as const;

export const COST_AXIS = {
  ...AXIS,
  width: 46,
  tickCount: 4,
  niceTicks: "snap125",
  tickFormatter: (value: number): string => compact.format(value),
} as const;

export const TOOLTIP = {
  isAnimationActive: false,
  contentStyle: {
    border: 0,
    borderRadius: "var(--radius)",
    background: "var(--surface-raised)",
    boxShadow: "var(--shadow)",
  },
  itemStyle: { padding: 0, color: "var(--text)" },
} as const;
