/** Makes any edges a design: a cheap path within the limit for each overrun, and then without what is spare. */
import { distancesFrom, edgesTo } from "../../graph/distances";
import { Heap } from "../../graph/heap";
import type { Instance } from "../instance/instance";
import type { Random } from "../random";
import type { Judge } from "./judge";
import type { Offer } from "./offer";
import { Selection } from "./selection";
import { Down, type Overrun, type Watch } from "./watch";

/** A path from the target, by its last edge. */
interface Label {
  readonly node: number;
  readonly length: number;
  readonly edge: number;
  readonly before: Label | null;
}

/** A dearer path to a node is followed only if it is shorter by this share of the limit. */
const SHORTER_BY = 0.005;

export class Rebuilder {
  readonly design: Selection;
  /** Arcs looked at in search of paths. */
  work = 0;
  /** By edge: what its cost is multiplied by in the choice of paths. It is 1 or more. */
  readonly markup: Float64Array;
  private readonly offer: Offer;
  private readonly down: Down;
  private readonly shortestLabel: Float64Array;
  /** By edge: the watch that could not do without it when last asked. */
  private readonly neededBy = new Map<number, Watch>();
  private readonly required: readonly number[];
  /** By node, without the edges to the root. */
  readonly ports: readonly number[];
  /** What an edge too many at a node counts for. */
  readonly penalty: number;

  constructor(
    private readonly instance: Instance,
    private readonly judge: Judge,
  ) {
    const offer = (this.offer = judge.offer);
    this.design = new Selection(offer);
    this.down = new Down(offer);
    this.markup = new Float64Array(offer.edgeCount).fill(1);
    this.shortestLabel = new Float64Array(offer.nodeCount);
    this.required = [...offer.isRequired.keys()].filter((edge) => offer.isRequired[edge]);
    this.ports = instance.requirement.maxDegree.map(
      (most, node) => most - offer.toRoot.filter(({ u }) => u === node).length,
    );
    this.penalty = 1 + 3 * (offer.cost.at(-1) ?? 0);
  }

  start(edges: readonly number[]): this {
    this.design.reset([...this.required, ...edges]);
    return this;
  }

  /** False if some overrun has no remedy, so that no design exists. */
  mend(): boolean {
    for (;;) {
      const overrun = this.judge.overruns(this.design, 1).at(0);
      if (!overrun) return true;
      this.judge.search.measure(this.design, overrun);
      this.down.change(overrun, 1);
      const path = this.cheapPath(overrun) ?? this.shortestPath(overrun);
      this.down.change(overrun, -1);
      if (path.every((edge) => this.design.has[edge])) return false;
      for (const edge of path) this.design.add(edge);
    }
  }

  /** Those at overfull nodes go first, and then the dearest. */
  dropSpare(random?: Random): void {
    const { design, offer, judge } = this;
    const ranked = design.edges
      .filter((edge) => !offer.isRequired[edge])
      .map((edge) => ({
        edge,
        worth:
          offer.cost[edge] * (1 + (random?.() ?? 0)) +
          this.penalty * this.fullEnds(design, edge, 1),
      }))
      .sort((a, b) => b.worth - a.worth);
    const isKept = new Set<number>();
    for (const { edge } of ranked) {
      if (!design.has[edge] || isKept.has(edge)) continue;
      const chain = this.chainOf(edge);
      for (const each of chain) design.remove(each);
      const isStarved = [offer.u[edge], offer.v[edge]].some(
        (node) => design.degree[node] < this.leastDegree(node),
      );
      const overrun = isStarved
        ? undefined
        : judge.overruns(design, 1, this.neededBy.get(edge)).at(0);
      if (overrun) this.neededBy.set(edge, overrun.watch);
      if (!isStarved && !overrun) continue;
      for (const each of chain) design.add(each);
      for (const each of chain) isKept.add(each);
    }
  }

  /** The design's edges that are of use only together with this one: those beyond junctions of two edges. */
  chainOf(first: number): number[] {
    const { design, offer } = this;
    const chain = [first];
    for (let node of [offer.u[first], offer.v[first]]) {
      for (
        let edge = first;
        this.judge.isJunction[node] && design.degree[node] === 2;
        node = offer.otherEnd(edge, node)
      ) {
        const [one, other] = design.edgesAt(node);
        edge = one === edge ? other : one;
        if (edge === first) return chain;
        if (offer.isRequired[edge]) break;
        chain.push(edge);
      }
    }
    return chain;
  }

  leastDegree(node: number): number {
    return this.instance.requirement.paths[node];
  }

  /** How many of the edge's ends have at least `over` edges more than ports. */
  fullEnds({ degree }: Selection, edge: number, over = 0): number {
    const { u, v } = this.offer;
    return (
      Number(degree[u[edge]] - over >= this.ports[u[edge]]) +
      Number(degree[v[edge]] - over >= this.ports[v[edge]])
    );
  }

  /** The cost, with a penalty for each edge too many. */
  scoreOf(design: Selection): number {
    let score = design.cost;
    for (
      let node = 0;
      this.instance.requirement.limitsDegrees && node < this.ports.length;
      node++
    ) {
      score += this.penalty * Math.max(0, design.degree[node] - this.ports[node]);
    }
    return score;
  }

  /** By labels, the cheapest first. A path ends wherever the design takes it the rest of the way. */
  private cheapPath({ watch, target }: Overrun): number[] | null {
    const { offer, design, down, shortestLabel, markup } = this;
    const { weight } = watch.measure;
    const least = watch.measure.leastFrom(watch.sources);
    const built = this.judge.search.distance;
    const most = watch.most[target];
    const open = new Heap<Label>();
    let best = null as Label | null;
    let bestCost = Infinity;
    const follow = (before: Label, edge: number, node: number, cost: number): void => {
      const length = before.length + weight[edge];
      if (down.edge[edge] || down.node[node] || cost >= bestCost) return;
      if (length + least[node] > most || length >= shortestLabel[node]) return;
      const label = { node, length, edge, before };
      if (length + built[node] > most) open.push(label, cost);
      else [best, bestCost] = [label, cost];
    };
    shortestLabel.fill(Infinity);
    open.push({ node: target, length: 0, edge: -1, before: null }, 0);
    while (open.leastKey < bestCost) {
      const cost = open.leastKey;
      const label = open.pop();
      if (!label || label.length >= shortestLabel[label.node]) continue;
      const { node } = label;
      shortestLabel[node] = label.length - SHORTER_BY * most;
      const first = offer.start[node];
      for (let arc = first; arc < first + design.degree[node]; arc++)
        follow(label, design.arcEdge[arc], design.arcHead[arc], cost);
      for (let arc = first; arc < offer.start[node + 1]; arc++) {
        const edge = offer.arcEdge[arc];
        if (cost + offer.cost[edge] >= bestCost) break;
        const price = offer.cost[edge] * markup[edge] + this.penalty * this.fullEnds(design, edge);
        if (!design.has[edge]) follow(label, edge, offer.arcHead[arc], cost + price);
        this.work++;
      }
    }
    const path: number[] = [];
    for (let label = best; label?.before; label = label.before) path.push(label.edge);
    return path.some((edge) => !design.has[edge]) ? path : null;
  }

  /** Empty unless it is within the limit. */
  private shortestPath({ watch, target }: Overrun): number[] {
    const { offer, down } = this;
    const found = distancesFrom(
      offer,
      watch.sources.filter((source) => !down.node[source]),
      (arc) =>
        down.edge[offer.arcEdge[arc]] || down.node[offer.arcHead[arc]]
          ? Infinity
          : watch.measure.weight[offer.arcEdge[arc]],
      (node) => node === target,
    );
    this.work += 2 * offer.edgeCount;
    return found.distance[target] <= watch.most[target] ? edgesTo(offer, found, target) : [];
  }
}
