import type { Constraint } from "../constraints/constraint";
import { SearchStopped } from "../instance/deadline";
import type { Instance } from "../instance/instance";
import { COST_UNIT, cutoffFor } from "../tolerances";
import type { Design, Outcome, SearchEvent, SearchOptions, Statistics } from "../types";
import { Recorder, type Observer } from "./recorder";

/**
 * The best design and bound so far, and the counts. It reports each gain as it is made. Within the
 * search costs and bounds leave out the forced edges, and in all that is reported they include them.
 */
export class Progress {
  design: Design | null = null;
  cost = Infinity;
  lowerBound = 0;
  rootBound = 0;
  nodes = 0;
  /** The best design, as edges of the core. */
  edges: readonly number[] | null = null;
  readonly recorder: Recorder;

  constructor(
    private readonly instance: Instance,
    readonly constraints: readonly Constraint[],
    private readonly options: SearchOptions & Observer,
  ) {
    this.recorder = new Recorder(instance, options);
  }

  get reportedBound(): number {
    return this.whole(this.lowerBound);
  }

  /** A part of the search whose bound reaches this holds no better design. */
  get cutoff(): number {
    return cutoffFor(this.cost, this.instance.candidates.costUnit);
  }

  get isClosed(): boolean {
    return this.lowerBound >= this.cutoff;
  }

  get statistics(): Statistics {
    return {
      nodes: this.nodes,
      rootBound: this.whole(Math.min(this.rootBound, this.cost)),
      cuts: { ...this.recorder.cuts },
      separators: this.recorder.separators,
    };
  }

  /** Takes these edges of the core as the best design, if they are a design and cheaper. */
  offer(edges: readonly number[]): boolean {
    return (
      this.instance.core.costOf(edges) < this.cutoff && this.isDesign(edges) && this.accept(edges)
    );
  }

  /** The same for edges that are known to be a design. */
  accept(edges: readonly number[]): boolean {
    const { core } = this.instance;
    const cost = core.costOf(edges);
    if (cost >= this.cutoff) return false;
    this.edges = edges;
    this.cost = cost;
    this.lowerBound = Math.min(this.lowerBound, cost);
    this.design = { edges: edges.map((edge) => core.ref(edge)), cost: this.whole(cost) };
    this.report({ type: "design", design: this.design });
    this.stopAtGap();
    return true;
  }

  /** `bound` must hold for every design that is cheaper than the best. */
  raiseBound(bound: number): void {
    const rounded = this.instance.candidates.costUnit === 1 ? Math.ceil(bound - COST_UNIT) : bound;
    const raised = bound >= this.cutoff ? this.cost : Math.min(rounded, this.cost);
    if (raised === Infinity) return;
    this.lowerBound = Math.max(this.lowerBound, raised);
    this.report({ type: "bound", lowerBound: this.reportedBound, statistics: this.statistics });
    this.stopAtGap();
  }

  /** Fixes edges that every design has. Only before the LP is made. */
  force(edges: readonly number[]): void {
    const { core } = this.instance;
    this.recorder.fix(
      null,
      edges.map((edge) => ({ edge, value: 1 })),
      Infinity,
    );
    this.lowerBound = Math.max(0, this.lowerBound - core.costOf(edges));
    for (const edge of edges) core.force(edge);
    if (!this.design || !this.edges) return;
    this.cost = core.costOf(this.edges);
    this.design = { ...this.design, cost: this.whole(this.cost) };
  }

  report(event: SearchEvent): void {
    this.options.onEvent?.(event);
  }

  /** For a design that is optimal by its construction, with no inequality to show for it. */
  closeWithoutLp(): void {
    this.recorder.prune(null, this.cutoff);
    this.rootBound = this.cost;
    const support = (this.design?.edges ?? []).map((edge) => ({ ...edge, value: 1 }));
    this.report({
      type: "root",
      root: { bound: this.whole(this.cost), support, inequalities: [] },
    });
  }

  /** Once no part of the search is open. */
  finish(): Outcome {
    const { design } = this;
    if (!design) throw new Error("The search ended with neither a design nor an obstacle.");
    this.raiseBound(this.cost);
    return { status: "optimal", design, statistics: this.statistics };
  }

  private whole(cost: number): number {
    return cost + this.instance.core.forcedCost;
  }

  private stopAtGap(): void {
    const isClose = this.cost - this.lowerBound <= (this.options.gap ?? 0) * this.whole(this.cost);
    if (this.edges && isClose && !this.isClosed) throw new SearchStopped("gap");
  }

  private isDesign(edges: readonly number[]): boolean {
    const design = this.instance.core.subgraph(edges);
    // The later constraints are the quicker to check.
    return this.constraints.findLast((constraint) => !constraint.holdsFor(design)) === undefined;
  }
}
