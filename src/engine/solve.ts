import { dropSpareEdges } from "./heuristics/construct";
import { improveByExchanges } from "./heuristics/exchange";
import { firstDesign } from "./heuristics/first-design";
import { cheapestConnection } from "./heuristics/spanning-tree";
import { deadlineIn, SearchStopped } from "./instance/deadline";
import { degreeBound } from "./instance/degree-bound";
import { essentialEdges } from "./instance/essential-edges";
import { prepareInstance, type Instance } from "./instance/instance";
import { smallestObstacle, starvedNodes } from "./instance/obstacle";
import type { Lp } from "./lp/highs-lp";
import { branchAndCut } from "./search/branch-and-cut";
import { NodeSolver } from "./search/node-solver";
import { Progress } from "./search/progress";
import type { Observer } from "./search/recorder";
import {
  STATISTICS_AT_START,
  type Obstacle,
  type Outcome,
  type Problem,
  type SearchOptions,
} from "./types";

export function solve(
  problem: Problem,
  options: SearchOptions & Observer,
  createLp: () => Lp,
): Outcome {
  let progress: Progress | null = null;
  try {
    const instance = prepareInstance(problem, deadlineIn(options.timeLimitSeconds));
    progress = new Progress(instance, options);
    const obstacle = search(instance, progress, options, createLp);
    if (obstacle) return { status: "infeasible", obstacle, statistics: progress.statistics };
    return progress.finish();
  } catch (error) {
    if (!(error instanceof SearchStopped)) throw error;
    if (progress?.isClosed) return progress.finish();
    return {
      status: "stopped",
      reason: error.reason,
      best: progress?.design ?? null,
      lowerBound: progress?.reportedBound ?? 0,
      statistics: progress?.statistics ?? STATISTICS_AT_START,
    };
  }
}

/** Leaves an optimal design in `progress`, or returns why there is none. */
function search(
  instance: Instance,
  progress: Progress,
  options: SearchOptions,
  createLp: () => Lp,
): Obstacle | null {
  const { core, requirement } = instance;
  const first = firstDesign(instance, options.start ?? []);
  if (first.bottleneck) return smallestObstacle(instance, first.edges, first.bottleneck);
  const starved = starvedNodes(instance);
  if (starved.length > 0) return { kind: "degree", nodes: starved };

  if (requirement.isUniform && requirement.highestLevel === 1 && !requirement.limitsDegrees) {
    progress.offer(cheapestConnection(instance));
    progress.closeWithoutLp();
    return null;
  }
  progress.offer(first.edges);
  progress.raiseBound(degreeBound(instance));
  const design = dropSpareEdges(instance, first.edges);
  progress.offer(design);
  progress.offer(improveByExchanges(instance, design, core.edgesFrom(0), requirement.paths.keys()));
  progress.force(essentialEdges(instance, design));
  if (progress.cost === 0) {
    progress.closeWithoutLp();
    return null;
  }

  const lp = createLp();
  try {
    const solver = new NodeSolver(instance, progress, lp, options);
    branchAndCut(instance, progress, solver);
    return progress.design
      ? null
      : { kind: "degree", nodes: [...solver.blamedNodes].sort((a, b) => a - b) };
  } finally {
    lp.dispose();
  }
}
