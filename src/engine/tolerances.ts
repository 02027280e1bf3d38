/** An LP value this close to 0 or 1 counts as whole. */
export const INTEGRALITY = 1e-6;

/** Less violation than this is not worth a row. Whole points violate by 1 or not at all. */
export const VIOLATION = 2e-3;

/** A design is optimal once no other can be cheaper by this share of its cost. */
export const OPTIMALITY = 1e-8;

/** The share of the terms of a bound that is given up to cover rounding in their sum. */
export const ROUNDING = 1e-12;

/** Where costs are whole multiples of a unit, a bound must pass a multiple by this share of one. */
export const COST_UNIT = 1e-4;

/** Edges that lower a bound by less than this share are not worth a column. The bound counts them. */
export const PRICING = 1e-10;

export const isFractional = (value: number): boolean =>
  value > INTEGRALITY && value < 1 - INTEGRALITY;
