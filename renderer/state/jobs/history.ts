/** How cost and bound closed over time, for the chart. */
import type { SolveResult } from "../../../src/network/result";

export interface Moment {
  readonly seconds: number;
  readonly cost: number | null;
  readonly bound: number | null;
}

export const MOST_MOMENTS = 300;

export function withMoment(history: readonly Moment[], result: SolveResult): readonly Moment[] {
  const last = history.at(-1);
  const moment: Moment = {
    seconds: Math.max(result.stats.seconds, last?.seconds ?? 0),
    cost: result.cost,
    // Every search starts from a bound of 0, which would flatten the rest of the chart.
    bound: result.lowerBound > 0 ? result.lowerBound : null,
  };
  if (moment.cost === null && moment.bound === null) return history;
  return [...(history.length < MOST_MOMENTS ? history : thinned(history)), moment];
}

/** Keeps the first moment of each slice of time, so that a long solve keeps its beginning. */
function thinned(history: readonly Moment[]): Moment[] {
  const sliceSeconds = (2 * history[history.length - 1].seconds) / MOST_MOMENTS || 1;
  const slices = history.map(({ seconds }) => Math.floor(seconds / sliceSeconds));
  return history.filter((_, index) => slices[index] !== slices[index - 1]);
}
