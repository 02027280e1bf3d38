import type { Instance } from "../instance/instance";
import { reducedCostFixings } from "./fixing";
import { type Heuristic, runHeuristics } from "./heuristics";
import type { Effort, NodeSolver, PricedPoint } from "./node-solver";
import type { Progress } from "./progress";
import { describeRoot } from "./root-solution";

const EFFORT: Effort = {
  mostRounds: 500,
  window: 5,
  leastGain: 0.03,
  pricingInterval: 4,
};

/** Past this many for each node, the candidates that survive are not listed but found anew each time. */
const SURVIVORS_PER_NODE = 50;

/** The root of the tree. Its reduced costs fix edges for good, and more with each better design. */
export class Root {
  private point: PricedPoint | null = null;
  private fixedForCost = Infinity;

  constructor(
    private readonly instance: Instance,
    private readonly progress: Progress,
    private readonly solver: NodeSolver,
    private readonly heuristics: readonly Heuristic[],
  ) {}

  /** False if that closes the search. */
  solve(): boolean {
    const { instance, progress, solver } = this;
    const point = this.cut((own) => (progress.rootBound = Math.max(progress.rootBound, own.bound)));
    if (this.point)
      progress.report({
        type: "root",
        root: describeRoot(instance, this.point, progress.statistics.rootBound),
      });
    if (!point) return false;
    this.fixEdges();
    runHeuristics(this.heuristics, { node: 0, leavesNode: true }, point, solver);
    // A better design fixes more edges, and on what is left the cuts bite again.
    solver.domain.enter([]);
    this.fixEdges();
    return this.cut() !== null;
  }

  /** Leaves the solver at the root if there is a better design to fix edges by. */
  fixEdges(): void {
    const { instance, progress, solver, point } = this;
    if (!point || progress.cost >= this.fixedForCost) return;
    this.fixedForCost = progress.cost;
    solver.domain.enter([]);
    const { cutoff, recorder } = progress;
    const fixings = reducedCostFixings(point, solver.domain, cutoff);
    recorder.fix(null, fixings, cutoff);
    for (const fixing of fixings) solver.domain.fixForGood(fixing);
    const most = SURVIVORS_PER_NODE * instance.requirement.nodeCount;
    const kept = solver.pricer.narrow(point.multipliers, cutoff - point.bound, most);
    if (kept) recorder.shortlist(kept, cutoff);
    solver.relaxation.dropRuledOutColumns();
  }

  private cut(onPriced?: (point: PricedPoint) => void): PricedPoint | null {
    return this.solver.solve(EFFORT, (point) => {
      this.point = point;
      this.fixedForCost = Infinity;
      onPriced?.(point);
      this.progress.raiseBound(point.bound);
      if (point.bound >= this.progress.cutoff) return;
      runHeuristics(this.heuristics, { node: 0, leavesNode: false }, point, this.solver);
    });
  }
}
