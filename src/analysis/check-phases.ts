/** The second opinion on what a result says of its phases. */
import type { Plan } from "../network/model";
import { designCost } from "../network/pricing";
import type { PricedLink, SolveResult } from "../network/result";
import { checkDesign } from "./check-design";
import { protectionOf } from "./protection";

type Phased = Pick<SolveResult, "links" | "phases">;

/** Sums of the same amounts in another order may differ by this share. */
const LEEWAY = 1e-9;

const differ = (a: number, b: number): boolean => !(Math.abs(a - b) <= LEEWAY * Math.max(a, b));

/** The design as it stands at the end of a phase, counted from 0. */
export function linksByPhase({ links, phases = [] }: Phased, phase: number): PricedLink[] {
  const later = new Set(phases.slice(phase + 1).flatMap((each) => each.links));
  return links.filter(({ id }) => !later.has(id));
}

/** Each way in which the phases fall short of the plan or of their own figures, as a sentence. */
export function checkPhases(plan: Plan, result: Phased): string[] {
  const { budgets = [] } = plan;
  const { phases = [] } = result;
  if (phases.length !== budgets.length) return ["There is not one phase for each budget."];
  return phases.flatMap(({ cost, protectedWeight, weightBound }, at) => {
    const links = linksByPhase(result, at);
    const faults = checkDesign({ ...plan, budgets: [budgets[at]] }, links);
    const [spent, weight] = [designCost(links), protectionOf(plan, links)?.protected.weight ?? 0];
    if (differ(spent, cost)) faults.push(`Its links cost ${spent}, and not ${cost}.`);
    if (differ(weight, protectedWeight)) {
      faults.push(`It protects a weight of ${weight}, and not ${protectedWeight}.`);
    }
    if (weightBound < protectedWeight) faults.push("It protects more than its own bound.");
    return faults.map((fault) => (phases.length > 1 ? `Phase ${at + 1}: ${fault}` : fault));
  });
}
