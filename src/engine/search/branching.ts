/** Chooses the edge to branch on: by pseudo-costs, with strong branching until they are reliable. */
import { FREE } from "../lp/domain";
import { isFractional } from "../tolerances";
import type { NodeSolver, PricedPoint } from "./node-solver";
import type { Branch } from "./tree";

const RELIABLE = 1;
const MOST_PROBES = 5;
const LOOKAHEAD = 4;
const PROBE_ITERATIONS = 20;

/** The mean gain in the bound for each unit that an edge was moved, toward 0 or toward 1. */
class PseudoCosts {
  private readonly sums = new Map<number, { total: number; count: number }>();
  private readonly all = { total: 0, count: 0 };

  record(edge: number, gain: number): void {
    const own = this.sums.get(edge) ?? { total: 0, count: 0 };
    this.sums.set(edge, own);
    for (const sum of [own, this.all]) {
      sum.total += gain;
      sum.count++;
    }
  }

  count(edge: number): number {
    return this.sums.get(edge)?.count ?? 0;
  }

  estimate(edge: number, relativeCost: number): number {
    const own = this.sums.get(edge);
    return own
      ? own.total / own.count
      : relativeCost * (this.all.count > 0 ? this.all.total / this.all.count : 1);
  }
}

export class Branching {
  private readonly toward = [new PseudoCosts(), new PseudoCosts()];

  constructor(
    private readonly solver: NodeSolver,
    private readonly cost: readonly number[],
  ) {}

  /** Learns from the objective that a child reached. */
  learn({ edge, value, from, parentObjective }: Branch, objective: number): void {
    if (!isFractional(from) || objective === Infinity) return;
    this.toward[value].record(
      edge,
      Math.max(0, objective - parentObjective) / Math.abs(value - from),
    );
  }

  choose(point: PricedPoint, cutoff: number): number {
    const { x, objective } = point;
    const fractional = this.solver.domain.fractionalEdges(x);
    if (fractional.length === 0) return this.anyFreeEdge(point);
    const meanCost = fractional.reduce((sum, edge) => sum + this.cost[edge], 0) / fractional.length;
    const least = 1e-6 * objective + 1e-12;
    const score = (down: number, up: number): number => Math.max(down, least) * Math.max(up, least);
    const ranked = fractional
      .map((edge) => {
        const relativeCost = meanCost > 0 ? Math.sqrt(this.cost[edge] / meanCost) : 1;
        const [down, up] = this.toward.map((costs) => costs.estimate(edge, relativeCost));
        return { edge, score: score(down * x[edge], up * (1 - x[edge])) };
      })
      .sort((a, b) => b.score - a.score);

    const { lp } = this.solver.relaxation;
    const basis = this.solver.relaxation.basis();
    let best = { edge: ranked[0].edge, score: -1 };
    let [probes, sinceBest] = [0, 0];
    for (const candidate of ranked) {
      const { edge } = candidate;
      if (this.toward.some((costs) => costs.count(edge) < RELIABLE)) {
        if (probes++ >= MOST_PROBES) break;
        const [down, up] = ([0, 1] as const).map((value) => {
          const reached = Math.min(this.probe(edge, value, cutoff), cutoff, 2 * objective + 1);
          this.learn({ edge, value, from: x[edge], parentObjective: objective }, reached);
          lp.restoreBasis(basis);
          return reached - objective;
        });
        candidate.score = score(down, up);
      }
      if (candidate.score > best.score) [best, sinceBest] = [candidate, 0];
      else if (++sinceBest >= LOOKAHEAD) break;
    }
    return best.edge;
  }

  /** An estimate only: nothing is pruned or fixed by it. */
  private probe(edge: number, value: 0 | 1, cutoff: number): number {
    const { domain, relaxation } = this.solver;
    domain.fix({ edge, value });
    const status = relaxation.solve(cutoff, PROBE_ITERATIONS);
    domain.release(edge);
    return status === "optimal" || status === "iterationLimit" ? relaxation.objective() : Infinity;
  }

  /** A whole point whose bound falls short of its cost by the LP's tolerances is split all the same. */
  private anyFreeEdge({ x, reducedCosts }: PricedPoint): number {
    const error = (edge: number): number =>
      x[edge] * reducedCosts[edge] - Math.min(0, reducedCosts[edge]);
    const free = [...x.keys()].filter((edge) => this.solver.domain.valueOf(edge) === FREE);
    if (free.length === 0) throw new Error("A node with every edge fixed could not be closed.");
    return free.reduce((worst, edge) => (error(edge) > error(worst) ? edge : worst));
  }
}
