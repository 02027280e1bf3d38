import type { Phase } from "../network/result";
import { markup, type Markup } from "../picture/markup";
import { counted, formatPercent, formatSeconds, formatWeight } from "../text/words";
import { paragraph, section } from "./blocks";
import type { DesignSubject } from "./subject";

export function bound(subject: DesignSubject, cost: number): Markup {
  const { status, lowerBound, stats, phases = [] } = subject.result;
  const last = phases.at(-1);
  const heading = `The proof: could it be ${last ? "better" : "cheaper"}?`;
  if (status !== "optimal" && lowerBound === 0 && !last) {
    const tooEarly = "The search was stopped before it could tell. Solve again with more time.";
    return section(heading, paragraph(tooEarly));
  }
  return section(heading, [
    last ? onWeight(subject, last) : onCost(subject, cost),
    markup`<p class="small">Solved by Branch-and-Cut in ${formatSeconds(stats.seconds)}${stats.nodes > 1 ? `, with ${counted(stats.nodes, "subproblem")}` : ", without branching"}. The design was then checked ${!last && "against the requirement "}by a separate method.</p>`,
  ]);
}

function onCost({ result, money: { text: money } }: DesignSubject, cost: number): Markup[] {
  const { status, lowerBound, gap } = result;
  return [
    paragraph(
      `No design on the links offered can meet the requirement for less than ${money(lowerBound)}: that is the lower bound.`,
      status === "optimal"
        ? "This design costs just that, so it is proven optimal. Another design may cost the same."
        : `The search was stopped with a gap of ${formatPercent(gap ?? 1)}, so a longer one could save ${money(cost - lowerBound)} at the very most, and perhaps nothing.`,
    ),
    bars(cost, ["Lower bound", lowerBound], money),
  ];
}

function onWeight({ result, money: { text: money } }: DesignSubject, last: Phase): Markup[] {
  const { budget, protectedWeight, weightBound, lowerBound } = last;
  const isPhased = result.phases?.[0] !== last;
  return [
    paragraph(
      `No design on the links offered${isPhased ? " that keeps the earlier phases" : ""} can protect a weight of more than ${formatWeight(weightBound)} within ${money(budget)}, and this one protects ${formatWeight(protectedWeight)}.`,
      weightBound <= protectedWeight &&
        lowerBound > 0 &&
        `None can protect as much for less than ${money(lowerBound)}.`,
      result.status === "optimal"
        ? `So ${isPhased ? "the last phase is proven optimal, as is each before it" : "it is proven optimal"}.`
        : "The search was stopped before all of it was proven. Solve again with more time.",
    ),
    bars(protectedWeight, ["Upper bound", weightBound], formatWeight),
  ];
}

function bars(
  reached: number,
  [boundLabel, bound]: readonly [string, number],
  text: (amount: number) => string,
): Markup {
  const whole = Math.max(reached, bound);
  const bar = (label: string, amount: number, kind: string): Markup =>
    markup`<div><dt>${label}</dt><dd><svg aria-hidden="true"><rect class="${kind}" width="${whole > 0 ? (100 * amount) / whole : 0}%" height="100%"/></svg><span>${text(amount)}</span></dd></div>\n`;
  return markup`<dl class="bars">\n${bar("This design", reached, "cost")}${bar(boundLabel, bound, "bound")}</dl>\n`;
}
