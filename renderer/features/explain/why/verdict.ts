/** The answer to "why this link?" or "why not?", saying no more than the two results prove. */
import { costDifference, describeBottleneck } from "../../../../src/analysis";
import { costsLessThan } from "../../../../src/jobs/best-known";
import { unforced } from "../../../../src/jobs/forced-link";
import type { ForcedLink } from "../../../../src/jobs/protocol";
import type { Plan } from "../../../../src/network/model";
import type { SolveResult } from "../../../../src/network/result";
import { formatCost } from "../../../../src/network/words";
import { formatPercent } from "../../../../src/text/words";

export interface Verdict {
  readonly title: string;
  readonly detail: string;
  /** A design that the plan allows, and that costs less than the one asked about. */
  readonly cheaper?: SolveResult;
}

/** `forced` is the result of the same plan with the link built, or with it left out. */
export function verdictOn(
  design: SolveResult,
  forced: SolveResult,
  { link, built }: ForcedLink,
  plan: Plan,
): Verdict | null {
  if (forced.blocker) {
    const title = built ? "No design can have it" : "No design can do without it";
    const given = built ? "With it" : "Without it";
    const others = forced.blocker.between ? ", even with every other candidate built" : "";
    return { title, detail: `${given}${others}, ${describeBottleneck(plan, forced.blocker)}.` };
  }
  const difference = costDifference(design, forced);
  if (!difference || design.cost === null || forced.cost === null) return null;
  const withIt = built ? "with it" : "without it";
  const amount = (cost: number): string => formatCost(Math.abs(cost), plan.costs);
  const moreOrLess = (cost: number): string => `${amount(cost)} ${cost < 0 ? "less" : "more"}`;
  const allowed = unforced(plan, forced, link.id);
  if (allowed && costsLessThan(forced, design.cost)) {
    return {
      title: `There is a cheaper design ${withIt}`,
      detail: `It costs ${amount(forced.cost)}, which is ${amount(design.cost - forced.cost)} less than this one, and it meets the requirement.`,
      cheaper: allowed,
    };
  }
  // A choice that the plan leaves open cannot beat the plan's own optimum.
  const { most } = difference;
  const least = allowed ? Math.max(0, difference.least) : difference.least;
  if (difference.least !== most) {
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
