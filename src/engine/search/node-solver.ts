import type { Inequality } from "../inequalities/inequality";
import type { Instance } from "../instance/instance";
import { Domain } from "../lp/domain";
import type { Lp, LpStatus } from "../lp/highs-lp";
import { Pricer, type Pricing } from "../lp/pricing";
import { Relaxation, type LpPoint, type Multipliers } from "../lp/relaxation";
import { CutPool } from "../lp/rows";
import { seededRandom } from "../random";
import { FractionalPoint } from "../separation/separator";
import type { SearchOptions } from "../types";
import { findRows } from "./cut-rounds";
import type { Progress } from "./progress";
import type { Deadline } from "./stopping";

/** An LP solution, and the true bound that its duals give. */
export interface PricedPoint extends LpPoint, Pricing {
  readonly multipliers: Multipliers;
}

/** How hard to cut before giving up on a node. */
export interface Effort {
  readonly strengthens: boolean;
  readonly mostRounds: number;
  /** Cutting stops once the last `window` rounds closed less than this share of the gap. */
  readonly leastGain: number;
  readonly window: number;
  /** Every so many rounds all candidates are priced, and `onPriced` is told. */
  readonly pricingInterval: number;
  readonly onPriced?: (point: PricedPoint) => void;
}

const PATIENCE = 3;

/** The cutting-plane loop of section 7.1, for the node that `domain` is in. */
export class NodeSolver {
  readonly domain: Domain;
  readonly relaxation: Relaxation;
  readonly pricer: Pricer;
  /** The nodes whose port limits were used to prove some part of the search infeasible. */
  readonly blamedNodes = new Set<number>();
  private readonly pool: CutPool;
  private readonly random = seededRandom(1);

  constructor(
    private readonly instance: Instance,
    private readonly progress: Progress,
    lp: Lp,
    deadline: Deadline,
    private readonly options: SearchOptions,
  ) {
    this.domain = new Domain(instance.core);
    this.pool = new CutPool(instance);
    this.relaxation = new Relaxation(instance, lp, this.pool, this.domain, deadline.secondsLeft);
    this.pricer = new Pricer(instance, this.domain, this.pool.coefficients);
    this.relaxation.scaleFor(
      Math.min(progress.cost, instance.core.costOf(instance.core.edgesFrom(0))),
    );
    this.relaxation.takeNewEdges();
  }

  /** The node's last LP solution, or null once it is proven to hold no better design. */
  solve(effort: Effort): PricedPoint | null {
    const { progress, relaxation } = this;
    const objectives: number[] = [];
    for (let round = 1; ; round++) {
      const solution = this.solveLp();
      if (!solution) return null;
      const point = new FractionalPoint(
        this.instance,
        solution.x,
        relaxation.rows,
        this.random,
        this.options.reductions ?? true,
      );
      if (
        point.isIntegral &&
        progress.offer([...point.support.ids].filter((edge) => solution.x[edge] > 0.5))
      )
        continue;
      objectives.push(solution.objective);
      const goesOn = point.isIntegral || !this.hasStalled(objectives, effort);
      const strengthens = effort.strengthens && this.options.cuts !== "basic";
      const rows = goesOn
        ? findRows(point, this.pool, strengthens, (inequality) => this.count(inequality))
        : [];
      if (rows.length === 0 || round % effort.pricingInterval === 0) {
        const priced = this.price(solution);
        if (priced.bound >= progress.cutoff) return null;
        const isPricedOut = !this.admit(priced, solution.objective);
        if (rows.length === 0 && isPricedOut) return priced;
        effort.onPriced?.(priced);
      }
      relaxation.retireSlackRows(PATIENCE);
      relaxation.takeNewEdges();
      relaxation.addRows(rows);
    }
  }

  /** Solves the LP, pricing wherever the core alone would close the node. Null if it is closed. */
  private solveLp(): LpPoint | null {
    const { progress, relaxation } = this;
    relaxation.scaleFor(progress.cost);
    for (let failures = 0; ;) {
      const status: LpStatus = relaxation.solve(failures > 0 ? Infinity : progress.cutoff);
      const solution = status === "optimal" || status === "cutOff" ? relaxation.point() : null;
      if (solution && status === "optimal" && solution.objective < progress.cutoff) return solution;
      const multipliers = solution
        ? relaxation.dualMultipliers()
        : status === "infeasible"
          ? relaxation.rayMultipliers()
          : null;
      const pricing = multipliers && this.pricer.price(multipliers);
      if (pricing && pricing.bound >= progress.cutoff) {
        multipliers.degrees.forEach((price, node) => price < 0 && this.blamedNodes.add(node));
        return null;
      }
      if (pricing && pricing.entering.length > 0) {
        for (const candidate of pricing.entering) this.instance.core.add(candidate);
      } else if (status === "optimal") {
        return solution;
      } else if (status !== "timeLimit") {
        if (++failures > 3) throw new Error(`The LP solver gave no usable answer (${status}).`);
        if (status !== "cutOff") relaxation.lp.forgetBasis();
      }
    }
  }

  private price(solution: LpPoint): PricedPoint {
    const multipliers = this.relaxation.dualMultipliers();
    return { ...solution, ...this.pricer.price(multipliers), multipliers };
  }

  /** Takes the entering edges into the core, unless all that they could change is rounding. */
  private admit({ entering, bound }: Pricing, objective: number): boolean {
    if (entering.length === 0 || objective - bound <= 1e-10 * objective) return false;
    for (const candidate of entering) this.instance.core.add(candidate);
    return true;
  }

  private hasStalled(
    objectives: readonly number[],
    { mostRounds, window, leastGain }: Effort,
  ): boolean {
    if (objectives.length > mostRounds) return true;
    if (objectives.length <= window) return false;
    const [earlier, latest] = [
      objectives[objectives.length - 1 - window],
      objectives[objectives.length - 1],
    ];
    const gap = Math.min(this.progress.cutoff - latest, 0.02 * latest);
    return Math.abs(latest - earlier) <= leastGain * gap;
  }

  private count(inequality: Inequality): void {
    this.progress.cuts[inequality.kind]++;
  }
}
