import { cheapestFirst, dropSpareEdges, fillDegrees } from "./heuristics/construct";
import { improveByExchanges } from "./heuristics/exchange";
import { repair } from "./heuristics/repair";
import { cheapestConnection } from "./heuristics/spanning-tree";
import { essentialEdges } from "./instance/essential-edges";
import { prepareInstance, type Instance } from "./instance/instance";
import { smallestObstacle, starvedNodes } from "./instance/obstacle";
import type { Lp } from "./lp/highs-lp";
import { BranchAndCut } from "./search/branch-and-cut";
import { NodeSolver } from "./search/node-solver";
import { Progress } from "./search/progress";
import { deadlineIn, SearchStopped, type Deadline } from "./search/stopping";
import { GENERATED, type Obstacle, type Outcome, type Problem, type SearchOptions } from "./types";

export function solve(problem: Problem, options: SearchOptions, createLp: () => Lp): Outcome {
  const deadline = deadlineIn(options.timeLimitSeconds);
  let progress: Progress | null = null;
  try {
    const instance = prepareInstance(problem, deadline.check);
    progress = new Progress(instance, options);
    const blamed = search(instance, progress, options, deadline, createLp);
    const { design } = progress;
    if (!design) return { status: "infeasible", obstacle: blamed, statistics: progress.statistics };
    progress.raiseBound(design.cost);
    return { status: "optimal", design, statistics: progress.statistics };
  } catch (error) {
    if (!(error instanceof SearchStopped)) throw error;
    const cuts = { cut: 0, nodeCut: 0, spPartition: 0, fPartition: 0, partition: 0 };
    return {
      status: "stopped",
      reason: error.reason,
      best: progress?.design ?? null,
      lowerBound: progress?.lowerBound ?? 0,
      statistics: progress?.statistics ?? { nodes: 0, rootBound: 0, cuts },
    };
  }
}

function search(
  instance: Instance,
  progress: Progress,
  options: SearchOptions,
  deadline: Deadline,
  createLp: () => Lp,
): Obstacle {
  const { core, requirement, candidates, problem } = instance;
  const kept = (options.start ?? []).flatMap(({ u, v, listed }) => {
    const cost =
      listed === GENERATED
        ? candidates.generatedCost(u, v)
        : (problem.edges[listed]?.cost ?? Infinity);
    return cost < Infinity ? [core.add({ u, v, cost, listed })] : [];
  });
  const first = repair(instance, fillDegrees(instance, kept, cheapestFirst(instance)));
  if (first.bottleneck) return smallestObstacle(instance, first.edges, first.bottleneck);
  const starved = starvedNodes(instance);
  if (starved.length > 0) return { kind: "degree", nodes: starved };
  if (requirement.isUniform && requirement.highestLevel === 1 && !requirement.limitsDegrees) {
    progress.offer(cheapestConnection(instance));
    return { kind: "degree", nodes: [] };
  }
  const design = dropSpareEdges(instance, first.edges);
  progress.offer(design);
  const chosen = new Set(design);
  progress.offer(
    improveByExchanges(
      instance,
      design,
      core.edgesFrom(0).filter((edge) => !chosen.has(edge)),
    ),
  );
  for (const edge of essentialEdges(instance, design)) core.forced[edge] = 1;
  progress.raiseBound(core.costOf(design.filter((edge) => core.forced[edge])));
  if (progress.lowerBound >= progress.cutoff) return { kind: "degree", nodes: [] };
  const lp = createLp();
  try {
    const solver = new NodeSolver(instance, progress, lp, deadline, options);
    new BranchAndCut(instance, progress, solver).run();
    return { kind: "degree", nodes: [...solver.blamedNodes] };
  } finally {
    lp.dispose();
  }
}
