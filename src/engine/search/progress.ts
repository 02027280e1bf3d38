import type { Instance } from "../instance/instance";
import { WeakCutSearch } from "../instance/weak-cuts";
import { OPTIMALITY, ROUNDING } from "../tolerances";
import type { Design, InequalityKind, SearchEvent, SearchOptions, Statistics } from "../types";
import { SearchStopped } from "./stopping";

/** The best design and bound so far, and the counts. It reports each gain as it is made. */
export class Progress {
  /** As edges of the core. */
  bestEdges: readonly number[] | null = null;
  cost = Infinity;
  lowerBound = 0;
  nodes = 0;
  readonly cuts: Record<InequalityKind, number> = {
    cut: 0,
    nodeCut: 0,
    spPartition: 0,
    fPartition: 0,
    partition: 0,
  };
  private rootBound = 0;

  constructor(
    private readonly instance: Instance,
    private readonly options: SearchOptions,
  ) {}

  /** A part of the search whose bound reaches this holds no better design. */
  get cutoff(): number {
    const { costUnit } = this.instance.candidates;
    const nextCheaper = this.cost * (1 + ROUNDING) - costUnit * (1 - 1e-4);
    return Math.min(this.cost * (1 - OPTIMALITY), nextCheaper);
  }

  get design(): Design | null {
    const { core } = this.instance;
    return (
      this.bestEdges && { edges: this.bestEdges.map((edge) => core.ref(edge)), cost: this.cost }
    );
  }

  get statistics(): Statistics {
    return {
      nodes: this.nodes,
      rootBound: Math.min(this.rootBound, this.cost),
      cuts: { ...this.cuts },
    };
  }

  /** Takes these edges as the best design if they are one and are cheaper. */
  offer(edges: readonly number[]): boolean {
    const { core } = this.instance;
    const cost = core.costOf(edges);
    if (cost >= this.cost * (1 - ROUNDING) || !this.isDesign(edges)) return false;
    this.bestEdges = edges;
    this.cost = cost;
    this.lowerBound = Math.min(this.lowerBound, cost);
    this.report({ type: "design", design: { edges: edges.map((edge) => core.ref(edge)), cost } });
    this.stopAtGap();
    return true;
  }

  /** `bound` holds for every design that is cheaper than the best. */
  raiseBound(bound: number): void {
    const { costUnit } = this.instance.candidates;
    if (bound >= this.cutoff) bound = this.cost;
    if (bound === Infinity) return;
    if (this.nodes <= 1) this.rootBound = Math.max(this.rootBound, bound);
    const rounded = costUnit === 1 ? Math.ceil(bound - 1e-4) : bound;
    this.lowerBound = Math.min(this.cost, Math.max(this.lowerBound, rounded));
    this.report({ type: "bound", lowerBound: this.lowerBound, statistics: this.statistics });
    this.stopAtGap();
  }

  report(event: SearchEvent): void {
    this.options.onEvent?.(event);
  }

  private stopAtGap(): void {
    const isOpen = this.lowerBound < this.cutoff;
    const isClose = this.cost - this.lowerBound <= (this.options.gap ?? 0) * this.cost;
    if (this.bestEdges && isOpen && isClose) throw new SearchStopped("gap");
  }

  private isDesign(edges: readonly number[]): boolean {
    const { core, requirement } = this.instance;
    const graph = core.subgraph(edges);
    if (
      requirement.maxDegree.some((limit, node) => graph.start[node + 1] - graph.start[node] > limit)
    )
      return false;
    const ones = new Float64Array(edges.length).fill(1);
    return (
      new WeakCutSearch(this.instance, graph, ones, requirement.nodesFail).find(1).length === 0
    );
  }
}
