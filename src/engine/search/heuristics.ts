/** The heuristics that an LP solution guides. */
import { repairAll } from "../constraints/constraint";
import { dropSpareEdges, roundPoint } from "../heuristics/construct";
import { improveByExchanges } from "../heuristics/exchange";
import type { LpPoint } from "../lp/relaxation";
import type { Effort, NodeSolver } from "./node-solver";

export interface Heuristic {
  /** It runs at the root, and then at every so many nodes. */
  readonly interval: number;
  /** It solves LPs of its own, and so runs only once a node is done with. */
  readonly leavesNode: boolean;
  /** Offers what it finds to the solver's progress. */
  run(point: LpPoint, solver: NodeSolver): void;
}

/** Algorithm 1, then exchanges wherever its design departs from the point. */
export const rounding: Heuristic = {
  interval: 2,
  leavesNode: false,
  run({ x }, { instance, progress, domain }) {
    const { core } = instance;
    const repaired = repairAll(progress.constraints, roundPoint(instance, x));
    const edges = dropSpareEdges(instance, repaired.edges);
    const chosen = new Set(edges);
    const usable: number[] = [];
    const origins: number[] = [];
    for (let edge = 0; edge < core.size; edge++) {
      if (!domain.isRuledOut(edge)) usable.push(edge);
      if (chosen.has(edge) !== x[edge] > 0.5) origins.push(core.u[edge], core.v[edge]);
    }
    progress.offer(improveByExchanges(instance, edges, usable, origins));
  },
};

const DIVE_EFFORT: Effort = { mostRounds: 2, window: 1, leastGain: 0, pricingInterval: Infinity };
/** Each step of a dive fixes this share of the fractional edges. */
const DIVE_STEP = 0.07;

/** Builds the edges that are nearest to 1, solves again, and so on. */
export const diving: Heuristic = {
  interval: 100,
  leavesNode: true,
  run(start, solver) {
    for (let point: LpPoint | null = start; point; point = solver.solve(DIVE_EFFORT)) {
      const { x } = point;
      const fractional = solver.domain.fractionalEdges(x).sort((a, b) => x[b] - x[a]);
      if (fractional.length === 0) return;
      if (point !== start) rounding.run(point, solver);
      for (const edge of fractional.slice(0, Math.ceil(DIVE_STEP * fractional.length))) {
        solver.domain.fix({ edge, value: 1 });
      }
    }
  },
};

/** Runs those of one kind whose turn it is. The root is node 0. */
export function runHeuristics(
  heuristics: readonly Heuristic[],
  { node, leavesNode }: { node: number; leavesNode: boolean },
  point: LpPoint,
  solver: NodeSolver,
): void {
  for (const each of heuristics) {
    if (each.leavesNode === leavesNode && node % each.interval === 0) each.run(point, solver);
  }
}
