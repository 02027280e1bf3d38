import { roundPoint } from "../heuristics/construct";
import { improveByExchanges } from "../heuristics/exchange";
import type { Instance } from "../instance/instance";
import type { LpPoint } from "../lp/relaxation";
import type { Effort, NodeSolver } from "./node-solver";
import type { Progress } from "./progress";

const DIVE_EFFORT: Effort = { mostRounds: 2, window: 1, leastGain: 0, pricingInterval: Infinity };
/** Each step of a dive fixes this share of the fractional edges. */
const DIVE_STEP = 0.07;

/** The heuristics that an LP solution guides. */
export class LpHeuristics {
  constructor(
    private readonly instance: Instance,
    private readonly progress: Progress,
    private readonly solver: NodeSolver,
  ) {}

  /** Algorithm 1, then exchanges wherever its design departs from the point. */
  round({ x }: LpPoint): void {
    const { instance, solver } = this;
    const { core } = instance;
    const edges = roundPoint(instance, x);
    const chosen = new Set(edges);
    const usable: number[] = [];
    const origins: number[] = [];
    for (let edge = 0; edge < core.size; edge++) {
      if (!solver.domain.isRuledOut(edge)) usable.push(edge);
      if (chosen.has(edge) !== x[edge] > 0.5) origins.push(core.u[edge], core.v[edge]);
    }
    this.progress.offer(improveByExchanges(instance, edges, usable, origins));
  }

  /** Builds the edges that are nearest to 1, solves again, and so on. It leaves the node behind. */
  dive(start: LpPoint): void {
    const { solver } = this;
    for (let point: LpPoint | null = start; point; point = solver.solve(DIVE_EFFORT)) {
      const { x } = point;
      const fractional = solver.domain.fractionalEdges(x).sort((a, b) => x[b] - x[a]);
      if (fractional.length === 0) return;
      if (point !== start) this.round(point);
      for (const edge of fractional.slice(0, Math.ceil(DIVE_STEP * fractional.length))) {
        solver.domain.fix({ edge, value: 1 });
      }
    }
  }
}
