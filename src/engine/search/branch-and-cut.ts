import { Heap } from "../../graph/heap";
import { roundPoint } from "../heuristics/construct";
import { improveByExchanges } from "../heuristics/exchange";
import type { Instance } from "../instance/instance";
import { FREE, type Fixing } from "../lp/domain";
import { isFractional } from "../separation/separator";
import { Branching } from "./branching";
import { reducedCostFixings } from "./fixing";
import type { Effort, NodeSolver, PricedPoint } from "./node-solver";
import type { Progress } from "./progress";
import { describeRoot } from "./root-solution";

const ROOT: Effort = {
  strengthens: true,
  mostRounds: 500,
  leastGain: 0.02,
  window: 5,
  pricingInterval: 4,
};
const TREE: Effort = {
  strengthens: true,
  mostRounds: 10,
  leastGain: 0.15,
  window: 1,
  pricingInterval: Infinity,
};
const DIVE: Effort = {
  strengthens: true,
  mostRounds: 2,
  leastGain: 0,
  window: 1,
  pricingInterval: Infinity,
};

interface TreeNode {
  readonly parent: TreeNode | null;
  /** The first is the branching decision. */
  readonly fixings: Fixing[];
  readonly bound: number;
  /** The parent's value of the branching edge, and its objective. */
  readonly from: number;
  readonly parentObjective: number;
}

function* fixingsOf(node: TreeNode | null): Iterable<Fixing> {
  for (; node; node = node.parent) yield* node.fixings;
}

export class BranchAndCut {
  private readonly branching: Branching;
  private root: PricedPoint | null = null;
  private fixedAtCost = Infinity;

  constructor(
    private readonly instance: Instance,
    private readonly progress: Progress,
    private readonly solver: NodeSolver,
  ) {
    this.branching = new Branching(solver, instance.core.cost);
  }

  run(): void {
    const { progress, solver } = this;
    progress.nodes = 1;
    if (!this.solveRoot()) return;
    const open = new Heap<TreeNode>();
    let node: TreeNode | undefined = {
      parent: null,
      fixings: [],
      bound: progress.lowerBound,
      from: 0,
      parentObjective: 0,
    };
    for (; node; node ??= open.pop()) {
      const current: TreeNode = node;
      node = undefined;
      if (current.bound >= progress.cutoff) continue;
      progress.raiseBound(Math.min(open.leastKey, current.bound));
      this.fixAtRoot();
      if (!solver.domain.enter(fixingsOf(current))) continue;
      if (current.parent) progress.nodes++;
      const point = solver.solve(TREE);
      if (current.parent && progress.cutoff < Infinity) {
        const { edge, value } = current.fixings[0];
        if (1)
          this.branching.learn(
            edge,
            current.from,
            value,
            (point?.objective ?? progress.cutoff) - current.parentObjective,
          );
      }
      if (!point) continue;
      if (progress.nodes % 4 === 0) this.round(point);
      const bound = Math.max(point.bound, current.bound);
      if (bound >= progress.cutoff) continue;
      const edge = this.branching.choose(point, progress.cutoff);
      current.fixings.push(...reducedCostFixings(point, solver.domain, progress.cutoff));
      const [down, up] = ([0, 1] as const).map((value): TreeNode => ({
        parent: current,
        fixings: [{ edge, value }],
        bound,
        from: point.x[edge],
        parentObjective: point.objective,
      }));
      open.push(down, bound);
      const least = open.leastKey;
      if (bound - least <= 0.5 * (progress.cutoff - least)) node = up;
      else open.push(up, bound);
    }
  }

  private solveRoot(): boolean {
    const { progress, solver } = this;
    const onPriced = (point: PricedPoint): void => {
      this.root = point;
      progress.raiseBound(point.bound);
      if (1) this.round(point);
    };
    for (let pass = 0; pass < 2; pass++) {
      const point = solver.solve({ ...ROOT, onPriced });
      if (!point) return false;
      onPriced(point);
      progress.report({ type: "root", root: describeRoot(this.instance, point) });
      this.fixedAtCost = Infinity;
      this.fixAtRoot();
      if (pass === 0 && 1) this.dive(point);
      solver.domain.enter([]);
      this.fixAtRoot();
    }
    return true;
  }

  private fixAtRoot(): void {
    const { progress, solver, root } = this;
    if (!root || progress.cost >= this.fixedAtCost) return;
    this.fixedAtCost = progress.cost;
    solver.relaxation.takeNewEdges();
    solver.domain.enter([]);
    for (const fixing of reducedCostFixings(root, solver.domain, progress.cutoff))
      solver.domain.fixForGood(fixing);
    solver.pricer.narrow(
      root.multipliers,
      progress.cutoff - root.bound,
      50 * this.instance.requirement.nodeCount,
    );
    solver.relaxation.dropRuledOutColumns();
  }

  private round(point: PricedPoint): void {
    const { instance, solver } = this;
    const edges = roundPoint(instance, point.x);
    const chosen = new Set(edges);
    const spare = instance.core
      .edgesFrom(0)
      .filter((edge) => !chosen.has(edge) && !solver.domain.isRuledOut(edge));
    const better = improveByExchanges(instance, edges, spare);
    this.progress.offer(better);
  }

  private dive(start: PricedPoint): void {
    const { solver } = this;
    for (let point: PricedPoint | null = start; point; point = solver.solve(DIVE)) {
      const { x } = point;
      const fractional = [...x.keys()]
        .filter((edge) => isFractional(x[edge]) && solver.domain.valueOf(edge) === FREE)
        .sort((a, b) => x[b] - x[a]);
      if (fractional.length === 0) return;
      for (const edge of fractional.slice(0, Math.ceil(fractional.length / 15)))
        solver.domain.fix({ edge, value: 1 });
      if (1 && point !== start) this.round(point);
    }
  }
}
