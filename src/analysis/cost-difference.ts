import type { SolveResult } from "../network/result";

export interface Interval {
  readonly least: number;
  readonly most: number;
}

/** Where the cost of the best design lies. Null without a design. */
function optimumOf({ status, cost, lowerBound }: SolveResult): Interval | null {
  if (cost === null) return null;
  return { least: status === "optimal" ? cost : lowerBound, most: cost };
}

/** Sums of the same decimals in another order can differ in their last digits. */
const ROUNDING = 1e-12;
export const minus = (a: number, b: number): number =>
  Math.abs(a - b) <= ROUNDING * a ? 0 : a - b;

/** What the bounds prove about the second optimum less the first: one number if both are proven. */
export function costDifference(first: SolveResult, second: SolveResult): Interval | null {
  const [from, to] = [optimumOf(first), optimumOf(second)];
  return from && to && { least: minus(to.least, from.most), most: minus(to.most, from.least) };
}
