/** What the solves so far tell of the frontier, and where to look next. */
import type { FrontierPoint, SolveResult } from "../network/result";

export interface Probe {
  readonly budget: number;
  readonly result: SolveResult;
}

/** Requests are JSON, which has no infinity. */
export const UNLIMITED = Number.MAX_VALUE;

/** Costs, and weights, that are closer than this share count as one. */
const RESOLUTION = 1e-9;

/** So a step is halved three times. */
const LAST_STRETCH = 0.2;

const justBelow = (amount: number): number => amount * (1 - RESOLUTION);

/** The designs that no other betters, cheapest first. */
export function pointsOf(probes: readonly Probe[]): FrontierPoint[] {
  const found = probes
    .flatMap(({ result }) => {
      const [phase] = result.phases ?? [];
      if (!phase) return [];
      const { cost, protectedWeight, weightBound } = phase;
      return { cost, protectedWeight, weightBound, result };
    })
    .sort((a, b) => a.cost - b.cost || (a.result.gap ?? 0) - (b.result.gap ?? 0));
  const points: FrontierPoint[] = [];
  for (const point of found) {
    const last = points.at(-1);
    if (last && justBelow(point.protectedWeight) <= last.protectedWeight) continue;
    if (last && justBelow(point.cost) <= last.cost) points.pop();
    points.push(point);
  }
  return points;
}

/**
 * A budget for each step that may hide a point, the largest step first. It halves what is unknown of the
 * step. Once little is left it is just below the top, which finds a point or shows that there is none.
 */
export function nextBudgets(points: readonly FrontierPoint[], probes: readonly Probe[]): number[] {
  const steps = points.slice(1).flatMap((high, at) => {
    const low = points[at];
    const tried = probes.map(({ budget }) => budget).filter((budget) => budget < high.cost);
    const from = Math.max(low.cost, ...tried);
    const top = justBelow(high.cost);
    if (from >= justBelow(top)) return [];
    const size = (high.cost - from) * (high.protectedWeight - low.protectedWeight);
    const isNearTop = top - from < LAST_STRETCH * (top - low.cost);
    return { size, budget: isNearTop ? top : (from + top) / 2 };
  });
  return steps.sort((a, b) => b.size - a.size).map(({ budget }) => budget);
}
