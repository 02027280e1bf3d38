import { checkDesign, unavoidableIn } from "../analysis";
import { GENERATED, type Design, type EdgeRef } from "../engine/types";
import { foldedDesign } from "../ground/routes";
import { designCost } from "../network/pricing";
import type { PricedLink, SolveResult } from "../network/result";
import { isLink, type PosedProblem } from "./posed-problem";

export interface CheckedDesign {
  readonly cost: number;
  readonly links: readonly PricedLink[];
  readonly unavoidable?: SolveResult["unavoidable"];
}

const COST_TOLERANCE = 1e-9;

/** Listed links in their own order, then generated ones in that of their sites. */
export function inFileOrder(a: EdgeRef, b: EdgeRef): number {
  const generatedLast = Number(a.listed === GENERATED) - Number(b.listed === GENERATED);
  return generatedLast || a.listed - b.listed || a.u - b.u || a.v - b.v;
}

/** The design as the planner's links. One that fails its check is a fault of ours, and throws. */
export function checkedDesign(posed: PosedProblem, design: Design): CheckedDesign {
  const { plan, force, ground } = posed;
  const built = design.edges
    .filter((edge) => isLink(posed, edge))
    .sort(inFileOrder)
    .map(posed.linkOf);
  const links = ground ? foldedDesign(plan.network, ground, built) : built;
  const cost = designCost(links);
  const faults = checkDesign(plan, links);
  if (force && links.some(({ id }) => id === force.link.id) !== force.built) {
    faults.push(`It should ${force.built ? "have" : "do without"} link ${force.link.id}.`);
  }
  if (!(Math.abs(cost - design.cost) <= COST_TOLERANCE * cost)) {
    faults.push(`Its links cost ${cost}, and not ${design.cost}.`);
  }
  if (faults.length > 0) {
    throw new Error(`A design failed its check and was withheld. ${faults.join(" ")}`);
  }
  const unavoidable = unavoidableIn(plan, links);
  return { cost, links, ...(unavoidable && { unavoidable }) };
}
