/** When two sums of costs, or of weights, count as different. */
import { COST_UNIT, roundingIn } from "../tolerances";

/** Sums that are closer than this share are taken to be equal: an LP cannot tell them apart. */
export const RESOLUTION = 1e-10;
const DECIMALS = [1, 10, 100, 1000];

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** The largest amount that divides them all, or 0 if they are no short decimals. */
export function unitOf(amounts: readonly number[]): number {
  for (const scale of DECIMALS) {
    const isWhole = (amount: number): boolean =>
      Math.abs(amount * scale - Math.round(amount * scale)) <=
      (scale === 1 ? 0 : 4 * Number.EPSILON * amount * scale);
    if (amounts.every(isWhole)) {
      return amounts.reduce((unit, amount) => gcd(Math.round(amount * scale), unit), 0) / scale;
    }
  }
  return 0;
}

/** A sum that is this much or more is no less than `sum`. `size` is that of the amounts that it comes from. */
export const sameFrom = (sum: number, unit: number, size: number): number =>
  sum - Math.max(unit * (1 - COST_UNIT), RESOLUTION * size);

/** The most that can be spent of a budget, after `spent`, in multiples of the unit. */
export function leftOf(budget: number, spent: number, unit: number): number {
  const left = Math.min(budget + roundingIn(budget) - spent, Number.MAX_VALUE);
  const units = Math.floor(left / unit);
  if (!Number.isSafeInteger(units)) return left;
  return units * unit + (Number.isInteger(unit) ? 0 : roundingIn(left));
}

/** A bound on a sum, raised to the next multiple of the unit. */
export const roundedUp = (bound: number, unit: number): number =>
  unit > 0 ? Math.ceil(bound / unit - COST_UNIT) * unit : bound;
