import type { Instance } from "./instance";
import { ROUNDING } from "../tolerances";

/**
 * A bound that needs no LP: each node pays half of as many of its cheapest edges as it needs paths.
 * Like the LP's, it leaves out the forced edges.
 */
export function degreeBound({ candidates, core, requirement }: Instance): number {
  let bound = 0;
  requirement.paths.forEach((paths, node) => {
    for (const { cost } of candidates.cheapestAt(node, paths)) bound += cost / 2;
  });
  return Math.max(0, bound * (1 - ROUNDING) - core.forcedCost);
}
