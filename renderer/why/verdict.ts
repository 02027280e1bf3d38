/** The answer to "why this link?" or "why not?", saying no more than the two results prove. */
import { costDifference } from "../../src/analysis";
import type { CostRule } from "../../src/network/model";
import type { SolveResult } from "../../src/network/result";
import { formatCost, formatPercent } from "../../src/network/words";

export interface Verdict {
  readonly title: string;
  readonly detail: string;
}

/** `forced` is the result of the same plan with the link built, or with it left out. */
export function verdictOn(
  design: SolveResult,
  forced: SolveResult,
  built: boolean,
  costs: CostRule,
): Verdict | null {
  if (forced.blocker) {
    const title = built ? "No design can have it" : "No design can do without it";
    return { title, detail: forced.blocker.message };
  }
  const difference = costDifference(design, forced);
  if (!difference || design.cost === null || forced.cost === null) return null;
  const withIt = built ? "with it" : "without it";
  const amount = (cost: number): string => formatCost(Math.abs(cost), costs);
  const moreOrLess = (cost: number): string => `${amount(cost)} ${cost < 0 ? "less" : "more"}`;
  const { least, most } = difference;
  if (least !== most) {
    return {
      title: `The best design found ${withIt} costs ${amount(forced.cost)}`,
      detail: `That is not proven: the true difference lies between ${moreOrLess(least)} and ${moreOrLess(most)}.`,
    };
  }
  const best = `The best design ${withIt} costs ${amount(forced.cost)}`;
  if (most === 0) return { title: "It is a tie", detail: `${best}, the same as this one.` };
  const share = design.cost > 0 ? ` (${formatPercent(Math.abs(most) / design.cost)})` : "";
  return {
    title: `${built ? "Building it" : "Doing without it"} costs ${moreOrLess(most)}${share}`,
    detail: `${best}, against ${amount(design.cost)}.`,
  };
}
