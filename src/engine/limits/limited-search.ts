/** The search under path limits: the usual Branch-and-Cut with one more constraint, and heuristics that know it. */
import { repairAll, type Constraint, type Repair } from "../constraints/constraint";
import { pathLimits } from "../constraints/path-limits";
import { suitsDirectedSearch } from "../directed/choice";
import { dropSpareEdges, firstEdges } from "../heuristics/construct";
import { improveByExchanges } from "../heuristics/exchange";
import { everyEdge, isAccepted } from "../instance/first-steps";
import { prepareInstance, type Instance } from "../instance/instance";
import type { Lp } from "../lp/highs-lp";
import { constraintsOf } from "../parts";
import { seededRandom } from "../random";
import { LpFailure } from "../search/node-solver";
import type { Progress } from "../search/progress";
import { degreeBound, prove } from "../search/prove";
import type { EdgeRef, Obstacle, Outcome, PathLimits, Problem, SearchOptions } from "../types";
import { Annealing } from "./annealing";
import { Judge } from "./judge";
import { EdgeMoves, PathMoves } from "./moves";
import { Rebuilder } from "./rebuilder";
import { highsTactics, suitsTableau, tableauTactics, type LimitHeuristics } from "./tactics";

/** The annealing's work before the first LP, for each edge of the first design. */
const FIRST_WORK = 4000;
/** At this gap the annealing has its usual share of the work. */
const USUAL_GAP = 0.05;
/** The most that the directed search may take without the limits. */
const UNLIMITED_SHARE = 0.3;
const UNLIMITED_SECONDS = 30;

export class LimitedSearch {
  /** Where some failures are unavoidable it asks for one path at most, and the limits' constraint for the rest. */
  readonly instance: Instance;
  readonly constraints: readonly Constraint[];
  private readonly isDirected: boolean;
  /** What the other constraints make of the cheapest edges. */
  private readonly first: Repair;
  private readonly hasUnavoidable: boolean;
  private readonly judge: Judge;
  private readonly rebuilder: Rebuilder;
  private readonly random = seededRandom(1);

  constructor(
    private readonly asked: Instance,
    limits: PathLimits,
  ) {
    const { problem, secondsLeft, checkTime } = asked;
    this.isDirected = suitsDirectedSearch(asked);
    this.first = repairAll(
      constraintsOf(asked),
      this.isDirected ? everyEdge(asked) : firstEdges(asked, []),
    );
    this.hasUnavoidable = isAccepted(asked, this.first.obstacle);
    this.instance = this.hasUnavoidable
      ? prepareInstance(
          { ...problem, paths: problem.paths.map((own) => Math.min(own, 1)) },
          { secondsLeft, checkTime },
        )
      : asked;
    this.judge = new Judge(this.instance, limits, problem.paths, this.hasUnavoidable);
    this.rebuilder = new Rebuilder(this.instance, this.judge);
    this.constraints = [...constraintsOf(this.instance), pathLimits(this.judge, this.rebuilder)];
  }

  /** Leaves an optimal design in `progress`, or returns why there is none. */
  run(
    progress: Progress,
    options: SearchOptions,
    createLp: () => Lp,
    solve: (problem: Problem, options: SearchOptions) => Outcome,
  ): Obstacle | null {
    const { instance, judge, rebuilder, random } = this;
    if (this.first.obstacle && !this.hasUnavoidable) return this.first.obstacle;
    const isDirected = this.isDirected || this.hasUnavoidable;
    const start =
      options.start?.length || isDirected
        ? judge.offer.edgesOf(options.start ?? [])
        : this.connected();
    let best = this.rebuilt(start, progress);
    if (!best) return { kind: "limit" };
    progress.raiseBound(degreeBound(instance));

    const unlimited = isDirected ? this.solveUnlimited(progress, solve) : null;
    const [score, rival] = [
      rebuilder.scoreOf(rebuilder.design),
      unlimited && this.rebuilt(judge.offer.edgesOf(unlimited), progress),
    ];
    if (rival && rebuilder.scoreOf(rebuilder.design) < score) best = rival;
    if (progress.isClosed) {
      progress.closeWithoutLp();
      return null;
    }

    const isMostlyJunctions = 3 * judge.isJunction.filter(Boolean).length > judge.offer.nodeCount;
    const moves = isMostlyJunctions
      ? new PathMoves(rebuilder, random)
      : new EdgeMoves(judge, rebuilder, random);
    const annealing = new Annealing(judge, rebuilder, moves, progress, random, best);
    annealing.run(FIRST_WORK * best.length, instance.checkTime);
    const heuristics = this.heuristics(annealing, progress);
    const design = judge.offer.inCore(best);
    try {
      if (suitsTableau(instance))
        return prove(instance, progress, design, tableauTactics(instance, heuristics), options);
    } catch (error) {
      // HiGHS starts the tree anew, with the best design and bound so far.
      if (!(error instanceof LpFailure)) throw error;
    }
    return prove(
      instance,
      progress,
      design,
      highsTactics(best.length, heuristics, createLp),
      options,
    );
  }

  /** A cheap design that is connected as it must be. */
  private connected(): number[] {
    const { instance } = this;
    const { core, requirement } = instance;
    const spare = dropSpareEdges(instance, this.first.edges);
    return this.judge.offer.fromCore(
      improveByExchanges(instance, spare, core.edgesFrom(0), requirement.paths.keys()),
    );
  }

  /** Makes a design of these edges and offers it. Null if there is none, whatever the ports. */
  private rebuilt(edges: readonly number[], progress: Progress): number[] | null {
    const { rebuilder, judge } = this;
    const { design } = rebuilder;
    if (!rebuilder.start(edges).mend()) return null;
    if (!progress.design) progress.offer(judge.offer.inCore(design.edges));
    rebuilder.dropSpare(progress.nodes > 0 ? this.random : undefined);
    // An edge that joins the core stays in the LP, so a design that is no better is kept out.
    if (design.cost < judge.offer.costOf(progress.design?.edges))
      progress.offer(judge.offer.inCore(design.edges));
    return [...design.edges];
  }

  /**
   * Undirected rows are weak on streets, and the directed search knows no limits. Its bound holds all the
   * same, and its design is a good start. This is the one place where the clock steers a search.
   */
  private solveUnlimited(
    progress: Progress,
    solve: (problem: Problem, options: SearchOptions) => Outcome,
  ): readonly EdgeRef[] | null {
    const { problem, secondsLeft } = this.asked;
    const timeLimitSeconds = Math.min(UNLIMITED_SHARE * secondsLeft(), UNLIMITED_SECONDS);
    const outcome = solve({ ...problem, limits: undefined }, { timeLimitSeconds });
    if (outcome.status === "infeasible") return null;
    const [design, bound] =
      outcome.status === "optimal"
        ? [outcome.design, outcome.design.cost]
        : [outcome.best, outcome.lowerBound];
    const { offer } = this.judge;
    if (design) progress.offer(offer.inCore(offer.edgesOf(design.edges)));
    progress.raiseBound(bound * (1 - 4 * Number.EPSILON) - this.instance.core.forcedCost);
    return design?.edges ?? null;
  }

  private heuristics(annealing: Annealing, progress: Progress): LimitHeuristics {
    const { instance, judge, random } = this;
    return {
      round: (x) =>
        void this.rebuilt(
          judge.offer.fromCore([...x.keys()].filter((edge) => x[edge] > 0.3 + 0.4 * random())),
          progress,
        ),
      // Where the tree is close to a proof, better designs will come from it, and the annealing does little.
      anneal(work, objective) {
        const share = Math.min(3, Math.max(0.05, (1 - objective / progress.cost) / USUAL_GAP));
        annealing.run(work * share, instance.checkTime);
      },
    };
  }
}
