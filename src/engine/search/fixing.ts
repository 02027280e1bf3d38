import { FREE, type Domain, type Fixing } from "../lp/domain";
import type { Pricing } from "../lp/pricing";

/** The free edges whose reduced cost alone would lift the bound to the cutoff, were they to move. */
export function reducedCostFixings(
  { bound, reducedCosts }: Pricing,
  domain: Domain,
  cutoff: number,
): Fixing[] {
  const fixings: Fixing[] = [];
  reducedCosts.forEach((reducedCost, edge) => {
    if (domain.valueOf(edge) !== FREE || bound + Math.abs(reducedCost) < cutoff) return;
    fixings.push({ edge, value: reducedCost > 0 ? 0 : 1 });
  });
  return fixings;
}
