import { FREE } from "../lp/domain";
import { Branching, ESTIMATES, type Prober } from "./branching";
import { reducedCostFixings } from "./fixing";
import { type Heuristic, runHeuristics } from "./heuristics";
import type { Effort, NodeSolver, Relax } from "./node-solver";
import { Root } from "./root";
import { fixingsOf, Tree, type TreeNode } from "./tree";

export const NODE_EFFORT: Effort = {
  mostRounds: 10,
  window: 1,
  leastGain: 0.15,
  pricingInterval: Infinity,
};

/** Each holds on to its rows, some kilobytes in all. */
const MOST_BOOKMARKS = 50_000;

/** How a search spends its time. No answer depends on it. */
export interface Tactics {
  readonly heuristics: readonly Heuristic[];
  readonly relax: Relax;
  /** For the node that is solved next. */
  readonly nextEffort: () => Effort;
}

/** Section 7.1. On return, `progress` holds an optimal design, or none if there is none. */
export function branchAndCut(solver: NodeSolver, { heuristics, nextEffort }: Tactics): void {
  const { instance, progress, relaxation } = solver;
  const { recorder } = progress;
  const branching = new Branching(proberOf(solver), instance.core.cost);
  const root = new Root(instance, progress, solver, heuristics);
  progress.nodes = 1;
  if (!root.solve()) return recorder.prune(null, progress.cutoff);

  const tree = new Tree(progress.lowerBound, relaxation.keepsBookmarks ? MOST_BOOKMARKS : Infinity);
  let splits = 0;

  /** False if the node holds no better design. */
  function split(node: TreeNode): boolean {
    if (node.bound >= progress.cutoff) return false;
    root.fixEdges();
    if (!solver.domain.enter(fixingsOf(node))) return false;
    if (node.branch) progress.nodes++;
    node.resume?.();
    node.resume = undefined;

    const point = solver.solve(nextEffort());
    if (node.branch) branching.learn(node.branch, point?.objective ?? progress.cutoff);
    if (!point) return false;
    runHeuristics(heuristics, { node: ++splits, leavesNode: false }, point, solver);
    if (solver.closes(point)) return false;

    const edge = branching.choose(point, progress.cutoff);
    const fixings = reducedCostFixings(point, solver.domain, progress.cutoff);
    recorder.fix(node, fixings, progress.cutoff);
    const resume = relaxation.keepsBookmarks ? relaxation.bookmark() : undefined;
    tree.split(node, point, edge, fixings, progress.cutoff, resume);
    runHeuristics(heuristics, { node: splits, leavesNode: true }, point, solver);
    return true;
  }

  for (let node = tree.next(); node; node = tree.next()) {
    if (!progress.isClosed) progress.raiseBound(Math.min(node.bound, tree.bound));
    if (!split(node)) recorder.prune(node, progress.cutoff);
  }
}

const proberOf = ({ domain, relaxation }: NodeSolver): Prober<() => void> => ({
  isFree: (edge) => domain.valueOf(edge) === FREE,
  basis: () => relaxation.bookmark(),
  probe(fixing, cutoff, iterations, restoreBasis) {
    domain.fix(fixing);
    const status = relaxation.solve(cutoff, iterations);
    domain.release(fixing.edge);
    const reached = ESTIMATES.includes(status) ? relaxation.objective() : Infinity;
    restoreBasis();
    return reached;
  },
});
