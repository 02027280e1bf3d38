import { counted, formatPercent, formatSeconds } from "../text/words";
import { formatCost } from "../network/words";
import { markup, type Markup } from "../picture/markup";
import { paragraph, section } from "./blocks";
import type { Subject } from "./subject";

const HEADING = "Could it be cheaper?";

export function bound({ plan, result }: Subject, cost: number): Markup {
  const { status, lowerBound, gap, stats } = result;
  if (status !== "optimal" && lowerBound === 0) {
    const tooEarly = "The search was stopped before it could tell. Solve again with more time.";
    return section(HEADING, paragraph(tooEarly));
  }
  const money = (amount: number): string => formatCost(amount, plan.costs);
  const bar = (label: string, amount: number, kind: string): Markup =>
    markup`<div><dt>${label}</dt><dd><svg aria-hidden="true"><rect class="${kind}" width="${cost > 0 ? (100 * amount) / cost : 0}%" height="100%"/></svg><span>${money(amount)}</span></dd></div>\n`;
  const verdict =
    status === "optimal"
      ? "This design costs just that, so it is proven optimal. Another design may cost the same."
      : `The search was stopped with a gap of ${formatPercent(gap ?? 1)}, so a longer one could save ${money(cost - lowerBound)} at the very most, and perhaps nothing.`;
  return section(HEADING, [
    paragraph(
      `No design on the links offered can meet the requirement for less than ${money(lowerBound)}: that is the lower bound.`,
      verdict,
    ),
    markup`<dl class="bars">\n${bar("This design", cost, "cost")}${bar("Lower bound", lowerBound, "bound")}</dl>\n`,
    markup`<p class="small">Solved by Branch-and-Cut in ${formatSeconds(stats.seconds)}${stats.nodes > 1 ? `, with ${counted(stats.nodes, "subproblem")}` : ", without branching"}. The design was then checked against the requirement by a separate method.</p>`,
  ]);
}
