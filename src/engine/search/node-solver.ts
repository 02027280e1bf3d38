import type { Instance } from "../instance/instance";
import { Domain } from "../lp/domain";
import { Pricer, type Pricing } from "../lp/pricing";
import type { LpPoint, NodeLp } from "../lp/relaxation";
import { CutPool } from "../lp/rows";
import { seededRandom } from "../random";
import { FractionalPoint, type Separator } from "../separation/separator";
import { cutoffFor, PRICING } from "../tolerances";
import type { SearchOptions } from "../types";
import { CutRounds } from "./cut-rounds";
import type { Progress } from "./progress";

/** An LP solution, and the true bound that its duals give. */
export type PricedPoint = LpPoint & Pricing;

/** How long to go on cutting a fractional point. A whole one is always cut or accepted. */
export interface Effort {
  readonly mostRounds: number;
  /** Cutting stops once the last `window` rounds closed less than `leastGain` of the gap. */
  readonly window: number;
  readonly leastGain: number;
  /** All candidates are priced in the first round, every so many after it, and at the end. */
  readonly pricingInterval: number;
}

export type Relax = (instance: Instance, pool: CutPool, domain: Domain) => NodeLp;

/** All that was proven until then still holds. */
export class LpFailure extends Error {}

/** Against a poor design or none, gains are measured as if the gap were this share of the bound. */
const WIDEST_GAP = 0.02;
const LP_ATTEMPTS = 4;

/** The cutting-plane loop of section 7.1, for the node that `domain` is in. */
export class NodeSolver {
  readonly domain: Domain;
  readonly relaxation: NodeLp;
  readonly pricer: Pricer;
  /** The nodes whose port limits took part in proving some node of the tree infeasible. */
  readonly blamedNodes = new Set<number>();
  private readonly rounds: CutRounds;
  private readonly random = seededRandom(1);

  constructor(
    readonly instance: Instance,
    readonly progress: Progress,
    relax: Relax,
    strengthening: readonly Separator[],
    private readonly options: SearchOptions,
  ) {
    const { core } = instance;
    const pool = new CutPool(instance);
    this.domain = new Domain(core);
    const enforcing = progress.constraints.flatMap(({ separators }) => separators);
    this.rounds = new CutRounds(
      pool,
      progress.recorder,
      enforcing,
      strengthening,
      instance.requirement,
    );
    this.pricer = new Pricer(instance, this.domain, pool.coefficients);
    this.relaxation = relax(instance, pool, this.domain);
    this.relaxation.scaleFor(Math.min(progress.cost, core.costOf(core.edgesFrom(0))));
  }

  /**
   * The node's last LP solution, or null once it is proven to hold no better design. With `onPriced`,
   * each LP is solved to the end, so that there is a solution to show.
   */
  solve(effort: Effort, onPriced?: (point: PricedPoint) => void): PricedPoint | null {
    const { instance, progress, relaxation } = this;
    const objectives: number[] = [];
    for (let round = 1; ; round++) {
      const solution = this.solveLp(onPriced === undefined);
      if (!solution) return null;
      objectives.push(solution.objective);
      const point = new FractionalPoint(
        instance,
        solution.x,
        solution.prices,
        relaxation.rows,
        this.random,
        this.options.reductions ?? true,
      );
      if (point.isIntegral && progress.offer(point.wholeEdges())) continue;

      const isWorthCutting =
        solution.objective < progress.cutoff && !this.hasStalled(objectives, effort);
      const rows = point.isIntegral || isWorthCutting ? this.rounds.rowsFor(point) : [];
      if (rows.length === 0 || round % effort.pricingInterval === 1) {
        const priced = { ...solution, ...this.pricer.price(relaxation.dualMultipliers()) };
        onPriced?.(priced);
        if (this.closes(priced)) return null;
        const isLast = rows.length === 0;
        const mayRise = this.mendBound(priced, isLast && point.isIntegral);
        if (isLast && !mayRise) return priced;
      }
      relaxation.retireSlackRows();
      relaxation.addRows(rows);
    }
  }

  /** Whether this pricing of the current node proves that it holds no better design. */
  closes(pricing: Pricing): boolean {
    const { cutoff } = this.progress;
    if (pricing.bound >= cutoff) return true;
    const isInDoubt = pricing.bound + 2 * pricing.allowance >= cutoff;
    // No cost is negative, so the edges that are built give a bound that needs no duals.
    return (
      isInDoubt && Math.max(this.pricer.exactBound(pricing), this.domain.builtCost()) >= cutoff
    );
  }

  /**
   * A bound falls short of the LP's value because of the LP's tolerances, or of edges outside the
   * core. True if either was mended. At a design, no edge lowers it by too little to matter.
   */
  private mendBound(point: PricedPoint, isDesign: boolean): boolean {
    const { objective, bound, coreBound, allowance } = point;
    const leeway = (objective - cutoffFor(objective, this.instance.candidates.costUnit)) / 2;
    const isMagnified =
      objective - coreBound > leeway && this.relaxation.magnify(this.progress.cost);
    const isPricedOut = objective - bound <= Math.min(PRICING * objective, allowance + leeway);
    return ((isDesign || !isPricedOut) && this.admit(point)) || isMagnified;
  }

  /** The LP's optimum, or null if the node is closed. The core alone closes nothing: pricing must agree. */
  private solveLp(mayStopEarly: boolean): LpPoint | null {
    const { progress, relaxation } = this;
    relaxation.scaleFor(progress.cost);
    for (let attempt = 1; ;) {
      const status = relaxation.solve(mayStopEarly && attempt === 1 ? progress.cutoff : Infinity);
      // If a fresh start is no better, the point will do: it only steers, and pricing gives the bound.
      if (status === "optimal" || (status === "imprecise" && attempt > 1))
        return relaxation.point();
      if (status === "timeLimit") continue;
      const multipliers = relaxation.certificate(status);
      const pricing = multipliers && this.pricer.price(multipliers);
      if (pricing && this.closes(pricing)) {
        multipliers.degrees.forEach((price, node) => price < 0 && this.blamedNodes.add(node));
        return null;
      }
      if (pricing && this.admit(pricing)) continue;
      if (attempt++ === LP_ATTEMPTS)
        throw new LpFailure(`The LP solver gave no usable answer (${status}).`);
      if (status !== "cutOff") relaxation.forgetBasis();
    }
  }

  private admit({ entering }: Pricing): boolean {
    for (const candidate of entering) this.instance.core.add(candidate);
    return entering.length > 0;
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
    const gap = Math.min(this.progress.cutoff - latest, WIDEST_GAP * latest);
    return Math.abs(latest - earlier) <= leastGain * gap;
  }
}
