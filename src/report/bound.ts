import { counted, formatPercent, formatSeconds, formatWeight } from "../text/words";
import { markup, type Markup } from "../picture/markup";
import { paragraph, section } from "./blocks";
import type { DesignSubject } from "./subject";

export function bound({ result, money: { text: money } }: DesignSubject, cost: number): Markup {
  const { status, lowerBound, gap, stats, phases = [] } = result;
  const last = phases.at(-1);
  const heading = `The proof: could it be ${last ? "better" : "cheaper"}?`;
  if (status !== "optimal" && lowerBound === 0 && !last) {
    const tooEarly = "The search was stopped before it could tell. Solve again with more time.";
    return section(heading, paragraph(tooEarly));
  }
  const bar = (label: string, amount: number, kind: string): Markup =>
    markup`<div><dt>${label}</dt><dd><svg aria-hidden="true"><rect class="${kind}" width="${cost > 0 ? (100 * amount) / cost : 0}%" height="100%"/></svg><span>${money(amount)}</span></dd></div>\n`;
  const verdict =
    status === "optimal"
      ? "This design costs just that, so it is proven optimal. Another design may cost the same."
      : `The search was stopped with a gap of ${formatPercent(gap ?? 1)}, so a longer one could save ${money(cost - lowerBound)} at the very most, and perhaps nothing.`;
  const rival = `No design on the links offered${phases.length > 1 ? " that keeps the earlier phases" : ""}`;
  return section(heading, [
    last
      ? paragraph(
          `${rival} can protect a weight of more than ${formatWeight(last.weightBound)} within ${money(last.budget)}, and this one protects ${formatWeight(last.protectedWeight)}.`,
          `None can protect as much for less than ${money(lowerBound)}: that is the lower bound.`,
          status === "optimal"
            ? `So ${phases.length > 1 ? "the last phase is proven optimal, as is each before it" : "it is proven optimal"}.`
            : "The search was stopped before all of it was proven. Solve again with more time.",
        )
      : paragraph(
          `${rival} can meet the requirement for less than ${money(lowerBound)}: that is the lower bound.`,
          verdict,
        ),
    markup`<dl class="bars">\n${bar("This design", cost, "cost")}${bar("Lower bound", lowerBound, "bound")}</dl>\n`,
    markup`<p class="small">Solved by Branch-and-Cut in ${formatSeconds(stats.seconds)}${stats.nodes > 1 ? `, with ${counted(stats.nodes, "subproblem")}` : ", without branching"}. The design was then checked against the requirement by a separate method.</p>`,
  ]);
}
