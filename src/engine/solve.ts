import { repairAll } from "./constraints/constraint";
import { sideConstraintsOf, suitsDirectedSearch } from "./directed/choice";
import { directedSearch } from "./directed/directed-search";
import { dropSpareEdges, firstEdges } from "./heuristics/construct";
import { improveByExchanges } from "./heuristics/exchange";
import { cheapestConnection } from "./heuristics/spanning-tree";
import { deadlineIn, SearchStopped } from "./instance/deadline";
import { everyEdge, isAccepted } from "./instance/first-steps";
import { prepareInstance, type Instance } from "./instance/instance";
import { LimitedSearch } from "./limits/limited-search";
import type { Lp } from "./lp/highs-lp";
import { constraintsOf, HEURISTICS } from "./parts";
import { Progress } from "./search/progress";
import { degreeBound, prove, usualTactics } from "./search/prove";
import type { Observer } from "./search/recorder";
import type { Obstacle, Outcome, Problem, SearchOptions } from "./types";

export function solve(
  problem: Problem,
  options: SearchOptions & Observer,
  createLp: () => Lp,
): Outcome {
  let progress: Progress | null = null;
  try {
    const instance = prepareInstance(problem, deadlineIn(options.timeLimitSeconds));
    const limited = problem.limits && new LimitedSearch(instance, problem.limits);
    progress = limited
      ? new Progress(limited.instance, limited.constraints, options)
      : new Progress(instance, constraintsOf(instance), options);
    const obstacle = limited
      ? limited.run(progress, options, createLp, (plain, own) => solve(plain, own, createLp))
      : search(instance, progress, options, createLp);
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
  return prove(instance, progress, design, usualTactics(HEURISTICS, createLp), options);
}
