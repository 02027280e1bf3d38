import type { Instance } from "../instance/instance";
import { Branching } from "./branching";
import { reducedCostFixings } from "./fixing";
import { LpHeuristics } from "./lp-heuristics";
import type { Effort, NodeSolver } from "./node-solver";
import type { Progress } from "./progress";
import { Root } from "./root";
import { fixingsOf, Tree, type TreeNode } from "./tree";

const EFFORT: Effort = {
  mostRounds: 10,
  window: 1,
  leastGain: 0.15,
  pricingInterval: Infinity,
};

const NODES_PER_ROUNDING = 2;
const NODES_PER_DIVE = 100;

/** Section 7.1. On return, `progress` holds an optimal design, or none if there is none. */
export function branchAndCut(instance: Instance, progress: Progress, solver: NodeSolver): void {
  const { recorder } = progress;
  const heuristics = new LpHeuristics(instance, progress, solver);
  const branching = new Branching(solver, instance.core.cost);
  const root = new Root(instance, progress, solver, heuristics);
  progress.nodes = 1;
  if (!root.solve()) return recorder.prune(null, progress.cutoff);

  const tree = new Tree(progress.lowerBound);
  let splits = 0;

  /** False if the node holds no better design. */
  function split(node: TreeNode): boolean {
    if (node.bound >= progress.cutoff) return false;
    root.fixEdges();
    if (!solver.domain.enter(fixingsOf(node))) return false;
    if (node.branch) progress.nodes++;

    const point = solver.solve(EFFORT);
    if (node.branch) branching.learn(node.branch, point?.objective ?? progress.cutoff);
    if (!point) return false;
    if (++splits % NODES_PER_ROUNDING === 0) heuristics.round(point);
    if (solver.closes(point)) return false;

    const edge = branching.choose(point, progress.cutoff);
    const fixings = reducedCostFixings(point, solver.domain, progress.cutoff);
    recorder.fix(node, fixings, progress.cutoff);
    tree.split(node, point, edge, fixings, progress.cutoff);
    if (splits % NODES_PER_DIVE === 0) heuristics.dive(point);
    return true;
  }

  for (let node = tree.next(); node; node = tree.next()) {
    if (!progress.isClosed) progress.raiseBound(Math.min(node.bound, tree.bound));
    if (!split(node)) recorder.prune(node, progress.cutoff);
  }
}
