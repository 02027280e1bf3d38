import { essentialEdges } from "../instance/essential-edges";
import type { Instance } from "../instance/instance";
import type { Lp } from "../lp/highs-lp";
import { Relaxation } from "../lp/relaxation";
import { STRENGTHENING } from "../parts";
import { ROUNDING } from "../tolerances";
import type { Obstacle, SearchOptions } from "../types";
import { branchAndCut, NODE_EFFORT, type Tactics } from "./branch-and-cut";
import type { Heuristic } from "./heuristics";
import { NodeSolver } from "./node-solver";
import type { Progress } from "./progress";

export const usualTactics = (heuristics: readonly Heuristic[], createLp: () => Lp): Tactics => ({
  heuristics,
  relax: (instance, pool, domain) => new Relaxation(instance, createLp(), pool, domain),
  nextEffort: () => NODE_EFFORT,
});

/** Goes on from a first design, ports aside, to an optimal one in `progress`, or returns why there is none. */
export function prove(
  instance: Instance,
  progress: Progress,
  design: readonly number[],
  tactics: Tactics,
  options: SearchOptions,
): Obstacle | null {
  progress.force(essentialEdges(instance, design));
  if (progress.cost === 0) {
    progress.closeWithoutLp();
    return null;
  }

  const strengthening = options.cuts === "basic" ? [] : STRENGTHENING;
  const solver = new NodeSolver(instance, progress, tactics.relax, strengthening, options);
  try {
    branchAndCut(solver, tactics);
    if (progress.design) return null;
    return progress.constraints.find(({ blame }) => blame)?.blame?.(solver.blamedNodes) ?? null;
  } finally {
    solver.relaxation.dispose();
  }
}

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
