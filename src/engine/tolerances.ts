/** An LP value this close to 0 or 1 counts as whole. */
export const INTEGRALITY = 1e-6;

/** Less violation than this is not worth a row. Whole points violate by 1 or not at all. */
export const VIOLATION = 2e-3;

/** The share of the terms of a bound that is given up to cover rounding in their sum. */
export const ROUNDING = 1e-12;

/** Where costs are whole multiples of a unit, a bound must pass a multiple by this share of one. */
export const COST_UNIT = 1e-4;

/** Edges that lower a bound by less than this share are not worth a column. The bound counts them. */
export const PRICING = 1e-10;

/**
 * Two sums of fractional costs that are this close differ by rounding alone. A dear edge must not
 * widen it to real money, so past a thousandth it is only the last few bits of the cost.
 */
export const roundingIn = (cost: number): number =>
  Math.min(ROUNDING * cost, Math.max(1e-3, 2e-15 * cost));

/** The least bound which proves that no design is cheaper than `cost`. `unit` divides all costs, or is 0. */
export function cutoffFor(cost: number, unit: number): number {
  if (cost === Infinity) return Infinity;
  const isExact = unit === 1 && Number.isSafeInteger(cost);
  const aboveNextCheaper = cost * (1 + 8 * Number.EPSILON) - unit * (1 - COST_UNIT);
  return Math.min(aboveNextCheaper, isExact ? cost : cost - roundingIn(cost));
}

export const isFractional = (value: number): boolean =>
  value > INTEGRALITY && value < 1 - INTEGRALITY;
