/**
 * Length-bounded cuts (Arslan, Jabali and Laporte, 2020): edges that meet every path to a target that
 * is within its limit. With some nodes and groups down, a design has one of them more than the target
 * has failures left to survive, since those edges could otherwise all fail too.
 */
import type { SparseSum } from "../../graph/sparse-sum";
import type { Inequality, NodeSet, Outline } from "../inequalities/inequality";
import type { EdgeGraph } from "../instance/core";
import type { Offer } from "./offer";
import { Selection } from "./selection";
import type { Unavoidable } from "./unavoidable";
import { Down, type Overrun } from "./watch";

const NONE: readonly never[] = [];

export class BoundedCut implements Inequality {
  readonly kind = "boundedCut";
  readonly rank = 0;
  readonly parts: readonly NodeSet[] = NONE;
  readonly removed: NodeSet = NONE;
  private cover: readonly number[] | null = null;

  constructor(
    private readonly offer: Offer,
    private readonly overrun: Overrun,
    /** Of the offer. */
    readonly edges: readonly number[],
    readonly rhs: number,
  ) {}

  addCoefficients(sum: SparseSum, graph: EdgeGraph): void {
    const places = this.offer.placesOf(graph);
    for (const edge of this.edges) if (places[edge] >= 0) sum.add(places[edge], 1);
  }

  addNodeWeights(sum: SparseSum): void {
    for (const node of (this.cover ??= this.endOfEachEdge())) sum.add(node, 1);
  }

  addDegreeShares(): void {}

  outline(): Outline {
    const { watch, target, nodes, groups } = this.overrun;
    return {
      parts: [[target], watch.sources.filter((source) => !nodes.includes(source))],
      removed: nodes,
      groups,
      exempt: NONE,
    };
  }

  private endOfEachEdge(): number[] {
    const { u, v } = this.offer;
    const count = new Map<number, number>();
    for (const edge of this.edges) {
      for (const end of [u[edge], v[edge]]) count.set(end, (count.get(end) ?? 0) + 1);
    }
    const busier = (a: number, b: number): number =>
      (count.get(a) ?? 0) >= (count.get(b) ?? 0) ? a : b;
    return [...new Set(this.edges.map((edge) => busier(u[edge], v[edge])))];
  }
}

/** Rounding in the sum of the least distances must not pass an edge over. */
const LEEWAY = 1 + 1e-12;

/** Keeps each edge in turn unless it would complete a path within the limit. Those that are left are a cut. */
export class CutGrower {
  /** Edges looked at so far. */
  work = 0;
  private readonly kept: Selection;
  private readonly down: Down;
  private readonly fromSources: Float64Array;
  private readonly toTarget: Float64Array;
  private readonly isInCut: Uint8Array;
  private readonly stack: number[] = [];

  constructor(
    private readonly offer: Offer,
    private readonly unavoidable: Unavoidable | null,
  ) {
    this.kept = new Selection(offer);
    this.down = new Down(offer);
    this.fromSources = new Float64Array(offer.nodeCount);
    this.toTarget = new Float64Array(offer.nodeCount);
    this.isInCut = new Uint8Array(offer.edgeCount);
  }

  /**
   * The cut holds for designs of the edges in `orders`, which may repeat. The overrun's failed edges
   * come after the first order. With `x`, it is null unless those values violate it.
   */
  grow(
    overrun: Overrun,
    orders: readonly (readonly number[])[],
    x?: Float64Array,
  ): BoundedCut | null {
    const { watch, target, nodes, groups } = overrun;
    const need = watch.failures[target] + 1 - nodes.length - groups.length;
    this.kept.reset();
    this.toTarget.fill(Infinity)[target] = 0;
    this.fromSources.fill(Infinity);
    for (const source of watch.sources) this.fromSources[source] = 0;

    const cut: number[] = [];
    this.down.change(overrun, 1);
    let value = this.take(overrun, orders[0], cut, need, x);
    for (const edge of overrun.edges) this.down.edge[edge]--;
    for (const order of [overrun.edges, ...orders.slice(1)]) {
      if (value < need) value += this.take(overrun, order, cut, need - value, x);
    }
    this.down.change({ nodes, groups, edges: NONE }, -1);
    for (const edge of cut) this.isInCut[edge] = 0;
    if (value >= need) return null;

    // The failure of a bridge may be excused, so only the overrun's own edges are known to count.
    const { unavoidable } = this;
    if (need === 1 || !unavoidable || !cut.some((edge) => unavoidable.isBridge(edge)))
      return new BoundedCut(this.offer, overrun, cut, need);
    return new BoundedCut(
      this.offer,
      overrun,
      cut.filter((edge) => !overrun.edges.includes(edge)),
      1,
    );
  }

  /** Returns the value that it adds to the cut, and stops once that is `enough`. */
  private take(
    { watch, target }: Overrun,
    order: readonly number[],
    cut: number[],
    enough: number,
    x?: Float64Array,
  ): number {
    const { kept, down, fromSources, toTarget, isInCut } = this;
    const { u, v } = this.offer;
    const { weight } = watch.measure;
    const most = watch.most[target];
    const leastFrom = watch.measure.leastFrom(watch.sources);
    const leastTo = watch.measure.leastFrom([target]);
    let value = 0;
    for (let at = 0; at < order.length && value < enough; at++) {
      const edge = order[at];
      const a = u[edge];
      const b = v[edge];
      const own = weight[edge];
      if (own + Math.min(leastFrom[a] + leastTo[b], leastFrom[b] + leastTo[a]) > most * LEEWAY)
        continue;
      if (kept.has[edge] || isInCut[edge] || down.edge[edge] || down.node[a] || down.node[b])
        continue;
      if (
        fromSources[a] + own + toTarget[b] <= most ||
        fromSources[b] + own + toTarget[a] <= most
      ) {
        isInCut[edge] = 1;
        cut.push(edge);
        if (x) value += x[edge];
      } else {
        kept.add(edge);
        this.shorten(fromSources, leastTo, weight, most, edge);
        this.shorten(toTarget, leastFrom, weight, most, edge);
      }
    }
    this.work += order.length;
    return value;
  }

  /** Brings the distances up to date with a new edge, where they could still be part of a path within the limit. */
  private shorten(
    distance: Float64Array,
    leastLeft: Float64Array,
    weight: Float64Array,
    most: number,
    edge: number,
  ): void {
    const { u, v, start } = this.offer;
    const { degree, arcHead, arcEdge } = this.kept;
    const { stack } = this;
    const near = distance[u[edge]] < distance[v[edge]] ? u[edge] : v[edge];
    const far = u[edge] + v[edge] - near;
    const reached = distance[near] + weight[edge];
    if (reached >= distance[far] || reached + leastLeft[far] > most * LEEWAY) return;
    distance[far] = reached;
    for (let node: number | undefined = far; node !== undefined; node = stack.pop()) {
      for (let arc = start[node], end = arc + degree[node]; arc < end; arc++) {
        const next = arcHead[arc];
        const through = distance[node] + weight[arcEdge[arc]];
        if (through >= distance[next] || through + leastLeft[next] > most * LEEWAY) continue;
        distance[next] = through;
        stack.push(next);
      }
    }
  }
}
