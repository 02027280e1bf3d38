import { repairAll } from "./constraints/constraint";
import { sideConstraintsOf, suitsDirectedSearch } from "./directed/choice";
import { directedSearch } from "./directed/directed-search";
import { dropSpareEdges, firstEdges } from "./heuristics/construct";
import { improveByExchanges } from "./heuristics/exchange";
import { cheapestConnection } from "./heuristics/spanning-tree";
import { deadlineIn, SearchStopped } from "./instance/deadline";
import { essentialEdges } from "./instance/essential-edges";
import { prepareInstance, type Instance } from "./instance/instance";
import type { Lp } from "./lp/highs-lp";
import { constraintsOf, HEURISTICS, STRENGTHENING } from "./parts";
import { branchAndCut } from "./search/branch-and-cut";
import { NodeSolver } from "./search/node-solver";
import { Progress } from "./search/progress";
import type { Observer } from "./search/recorder";
import { ROUNDING } from "./tolerances";
import type { Obstacle, Outcome, Problem, SearchOptions } from "./types";

export function solve(
  problem: Problem,
  options: SearchOptions & Observer,
  createLp: () => Lp,
): Outcome {
  let progress: Progress | null = null;
  try {
    const instance = prepareInstance(problem, deadlineIn(options.timeLimitSeconds));
    progress = new Progress(instance, constraintsOf(instance), options);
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
      statistics: progress?.statistics ?? { nodes: 0, rootBound: 0, cuts: {}, separators: {} },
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
  const { constraints } = progress;
  const isDirected = suitsDirectedSearch(instance);
  const first = repairAll(
    constraints,
    isDirected ? everyEdge(instance) : firstEdges(instance, options.start ?? []),
  );
  const hasUnavoidable = isAccepted(instance, first.obstacle);
  if (first.obstacle && !hasUnavoidable) return first.obstacle;
  if (isDirected || hasUnavoidable) {
    if (!isDirected) everyEdge(instance);
    const side = sideConstraintsOf(instance, hasUnavoidable);
    directedSearch(instance, progress, side, options.start ?? [], createLp);
    return progress.design ? null : (side.find(({ blame }) => blame)?.blame?.(new Set()) ?? null);
  }

  if (constraints.every(({ admitsEveryTree }) => admitsEveryTree)) {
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
    const strengthening = options.cuts === "basic" ? [] : STRENGTHENING;
    const solver = new NodeSolver(instance, progress, lp, strengthening, options);
    branchAndCut(solver, HEURISTICS);
    if (progress.design) return null;
    return constraints.find(({ blame }) => blame)?.blame?.(solver.blamedNodes) ?? null;
  } finally {
    lp.dispose();
  }
}

/**
 * A bound that needs no LP: each node pays half of as many of its cheapest edges as it needs paths.
 * Like the LP's, it leaves out the forced edges.
 */
function degreeBound({ candidates, core, requirement }: Instance): number {
  let bound = 0;
  requirement.paths.forEach((paths, node) => {
    for (const { cost } of candidates.cheapestAt(node, paths)) bound += cost / 2;
  });
  return Math.max(0, bound * (1 - ROUNDING) - core.forcedCost);
}

/** Takes every candidate into the core. */
function everyEdge({ candidates, core, requirement, checkTime }: Instance): number[] {
  for (let node = 0; node < requirement.nodeCount; node++) {
    checkTime();
    candidates.forEachAt(
      node,
      Infinity,
      (u, v, cost, listed) => u < v && core.add({ u, v, cost, listed }),
    );
  }
  return core.edgesFrom(0);
}

/** Nodes that nothing joins at all stay an obstacle. */
function isAccepted({ problem }: Instance, obstacle: Obstacle | undefined): boolean {
  if (!problem.acceptsUnavoidable || obstacle?.kind !== "cut") return false;
  return obstacle.nodes.length + obstacle.edges.length + obstacle.groups.length > 0;
}
