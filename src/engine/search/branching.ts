/** Chooses the edge to branch on: by pseudo-costs, with strong branching where an edge has none. */
import type { Fixing } from "../lp/domain";
import type { LpBasis, LpStatus } from "../lp/highs-lp";
import { isFractional } from "../tolerances";
import type { Branch } from "./tree";

/** The LP of the current node, as far as branching needs it. */
export interface Prober<Basis = LpBasis> {
  isFree(edge: number): boolean;
  basis(): Basis;
  /** Its value with one more fixing, after which it is back at `basis`. Nothing is pruned or fixed by it. */
  probe(fixing: Fixing, cutoff: number, iterations: number, basis: Basis): number;
}

/** After these the LP's value is an estimate of the child's. */
export const ESTIMATES: readonly LpStatus[] = ["optimal", "imprecise", "iterationLimit"];

interface Solution {
  readonly x: Float64Array;
  readonly objective: number;
  readonly reducedCosts: Float64Array;
}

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

  knows(edge: number): boolean {
    return this.sums.has(edge);
  }

  /** For an edge that is not known yet, the mean over all edges times `relativeCost`. */
  estimate(edge: number, relativeCost: number): number {
    const own = this.sums.get(edge);
    return own
      ? own.total / own.count
      : relativeCost * (this.all.count > 0 ? this.all.total / this.all.count : 1);
  }
}

const MOST_PROBES = 5;
const PROBE_ITERATIONS = 20;
/** The choice is made once this many edges in a row have scored no better. */
const LOOKAHEAD = 4;

/** A product favours an edge that raises the bound in both children. */
function scoreOf(down: number, up: number, objective: number): number {
  // Without the cap, one dear edge would make all gains look alike.
  const least = Math.min(1e-6 * objective, 1) + 1e-12;
  return Math.max(down, least) * Math.max(up, least);
}

export class Branching<Basis = LpBasis> {
  private readonly toward = [new PseudoCosts(), new PseudoCosts()];

  constructor(
    private readonly prober: Prober<Basis>,
    private readonly cost: ArrayLike<number>,
  ) {}

  /** Learns from the objective that a child reached. */
  learn({ edge, value, from, parentObjective }: Branch, objective: number): void {
    if (!isFractional(from) || objective === Infinity) return;
    this.toward[value].record(
      edge,
      Math.max(0, objective - parentObjective) / Math.abs(value - from),
    );
  }

  choose(point: Solution, cutoff: number): number {
    const ranked = this.rank(point);
    if (ranked.length === 0) return this.anyFreeEdge(point);
    const basis = this.prober.basis();
    let best = { edge: ranked[0].edge, score: -1 };
    let [probes, sinceBest] = [0, 0];
    for (const { edge, estimate } of ranked) {
      const isKnown = this.toward.every((costs) => costs.knows(edge));
      if (!isKnown && probes++ >= MOST_PROBES) break;
      const score = isKnown ? estimate : this.tryBothWays(edge, point, cutoff, basis);
      if (score > best.score) [best, sinceBest] = [{ edge, score }, 0];
      else if (++sinceBest >= LOOKAHEAD) break;
    }
    return best.edge;
  }

  /** The fractional edges, most promising first. */
  private rank({ x, objective }: Solution): { edge: number; estimate: number }[] {
    const fractional: number[] = [];
    x.forEach(
      (value, edge) => isFractional(value) && this.prober.isFree(edge) && fractional.push(edge),
    );
    const meanCost = fractional.reduce((sum, edge) => sum + this.cost[edge], 0) / fractional.length;
    return fractional
      .map((edge) => {
        const relativeCost = meanCost > 0 ? Math.sqrt(this.cost[edge] / meanCost) : 1;
        const [down, up] = this.toward.map((costs) => costs.estimate(edge, relativeCost));
        return { edge, estimate: scoreOf(down * x[edge], up * (1 - x[edge]), objective) };
      })
      .sort((a, b) => b.estimate - a.estimate);
  }

  private tryBothWays(
    edge: number,
    { x, objective }: Solution,
    cutoff: number,
    basis: Basis,
  ): number {
    // Without a design to cut off at, an infeasible child counts as doubling the cost.
    const highest = Math.min(cutoff, 2 * objective + 1);
    const [down, up] = ([0, 1] as const).map((value) => {
      const reached = Math.min(
        this.prober.probe({ edge, value }, cutoff, PROBE_ITERATIONS, basis),
        highest,
      );
      this.learn({ edge, value, from: x[edge], parentObjective: objective }, reached);
      return reached - objective;
    });
    return scoreOf(down, up, objective);
  }

  /** A whole point whose bound falls short of its cost by the LP's tolerances is split all the same. */
  private anyFreeEdge({ x, reducedCosts }: Solution): number {
    const error = (edge: number): number =>
      x[edge] * reducedCosts[edge] -
      Math.min(0, reducedCosts[edge]) +
      this.cost[edge] * Math.abs(x[edge] - Math.round(x[edge]));
    const free = [...x.keys()].filter((edge) => this.prober.isFree(edge));
    if (free.length === 0) throw new Error("A node with every edge fixed could not be closed.");
    return free.reduce((worst, edge) => (error(edge) > error(worst) ? edge : worst));
  }
}
