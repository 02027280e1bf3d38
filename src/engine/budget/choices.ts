import { blocksFrom } from "../../graph/blocks";
import { leftOf, unitOf } from "./amounts";
import type { Offer } from "./offer";
import { protectedAmong } from "./protected-nodes";

/** What is paid for: edges of the offer, and the entries of nodes. */
export interface Built {
  readonly edges: readonly number[];
  readonly joined: readonly number[];
}

export const costOfBuilt = (offer: Offer, { edges, joined }: Built): number =>
  joined.reduce((sum, node) => sum + offer.prizes.entryCosts[node], offer.costOf(edges));

/** What is left to decide in one phase. */
export class Choices {
  /** What was built before, and the edges that take neither money nor a port that could run out. */
  readonly fixed: readonly number[];
  /** The edges that could be part of a best design. */
  readonly candidates: readonly number[];
  /** The nodes that are worth something and could be protected, the neediest first. */
  readonly prizes: readonly number[];
  /** Those of them that the fixed edges protect. */
  readonly safe: ReadonlySet<number>;
  /** The nodes whose failure cuts others off, with only the fixed edges. */
  readonly carriers: ReadonlySet<number>;
  readonly totalWeight: number;
  readonly mostPaths: number;
  /** By node. */
  readonly entryCosts: readonly number[];
  readonly portsLeft: readonly number[];
  /** The money that is left to spend. */
  readonly spare: number;
  readonly costUnit: number;
  readonly weightUnit: number;

  constructor(
    readonly offer: Offer,
    readonly before: Built,
    budget: number,
  ) {
    const { graph, cost, problem, prizes } = offer;
    const isBuilt = new Set(before.edges);
    const unbuilt = [...cost.keys()].filter((edge) => !isBuilt.has(edge));
    const joined = new Set(before.joined);
    this.entryCosts = prizes.entryCosts.map((entry, node) => (joined.has(node) ? 0 : entry));
    this.portsLeft = offer.portsLeftBy(before.edges);
    this.costUnit = unitOf(unbuilt.map((edge) => cost[edge]).concat(this.entryCosts));
    this.spare = leftOf(budget, costOfBuilt(offer, before), this.costUnit);

    const ports = (edge: number): number =>
      offer.isToRoot(edge)
        ? Infinity
        : Math.min(this.portsLeft[graph.u[edge]], this.portsLeft[graph.v[edge]]);
    const possible = unbuilt.filter((edge) => cost[edge] <= this.spare && ports(edge) > 0);
    const isFree = (edge: number): boolean => cost[edge] === 0 && ports(edge) === Infinity;
    this.fixed = before.edges.concat(possible.filter(isFree));
    this.carriers = new Set(blocksFrom(offer.subgraph(this.fixed), offer.root).top);

    const { paths } = problem;
    const wanted = [...prizes.weights.keys()]
      .filter((node) => prizes.weights[node] > 0 && paths[node] > 0)
      .filter((node) => this.entryCosts[node] <= this.spare)
      .sort((a, b) => paths[b] - paths[a]);
    this.prizes = protectedAmong(offer, wanted, before.edges.concat(possible));
    this.safe = new Set(protectedAmong(offer, this.prizes, this.fixed));
    this.totalWeight = this.weightOf(this.prizes);
    this.mostPaths = this.prizes.length > 0 ? paths[this.prizes[0]] : 0;
    this.weightUnit = unitOf(this.prizes.map((node) => prizes.weights[node]));
    this.candidates = this.useful(possible.filter((edge) => !isFree(edge)));
  }

  /** The safe nodes that have as many paths as any node needs. */
  get anchors(): number[] {
    return [...this.safe].filter((node) => this.offer.problem.paths[node] === this.mostPaths);
  }

  weightOf(nodes: readonly number[]): number {
    return nodes.reduce((sum, node) => sum + this.offer.prizes.weights[node], 0);
  }

  /** The prizes that these edges protect, together with the fixed ones. */
  protectedBy(edges: readonly number[]): number[] {
    return protectedAmong(this.offer, this.prizes, this.fixed.concat(edges));
  }

  /** Those of `edges` that the prizes in `won` need beside `kept`. The dearest are dropped first. */
  withoutSpare(
    kept: readonly number[],
    edges: readonly number[],
    won: readonly number[],
    checkTime?: () => void,
  ): number[] {
    const { offer } = this;
    const isWon = new Set(won);
    const nodes = this.prizes.filter((node) => isWon.has(node));
    const needed = edges.toSorted((a, b) => offer.cost[a] - offer.cost[b]);
    for (let at = needed.length - 1; at >= 0; at--) {
      checkTime?.();
      const others = kept.concat(needed.toSpliced(at, 1));
      if (protectedAmong(offer, nodes, others).length === nodes.length) needed.splice(at, 1);
    }
    return needed;
  }

  /**
   * An edge between two anchors crosses no cut that matters. With two paths at most, a node that is
   * joined to some anchor could as well be joined to one of the two that cost least.
   */
  private useful(edges: readonly number[]): number[] {
    const { graph, cost, isPlain } = this.offer;
    const anchors = new Set(this.anchors);
    const mayExchange = isPlain && this.mostPaths <= 2;
    const cheapestAnchors = new Map<number, number[]>();
    const isUseful = (edge: number): boolean => {
      const [u, v] = [graph.u[edge], graph.v[edge]];
      if (anchors.has(u) === anchors.has(v)) return !anchors.has(u);
      const [anchor, other] = anchors.has(u) ? [u, v] : [v, u];
      const cheaper = cheapestAnchors.get(other) ?? [];
      if (cheaper.length >= this.mostPaths) return false;
      if (mayExchange && this.portsLeft[anchor] === Infinity && !cheaper.includes(anchor)) {
        cheapestAnchors.set(other, [...cheaper, anchor]);
      }
      return true;
    };
    return edges.toSorted((a, b) => cost[a] - cost[b]).filter(isUseful);
  }
}
