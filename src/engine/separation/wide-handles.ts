/**
 * Against a blossom with a narrow handle, the LP just moves its odd cycle next door. So the handle
 * takes in the places to which that move is cheapest, as Edmonds' matching algorithm grows its trees.
 */
import { Heap } from "../../graph/heap";
import { Marks } from "../../graph/marks";
import { INTEGRALITY, isFractional } from "../tolerances";
import type { FractionalPoint } from "./separator";
import { isOdd, type Summand } from "./summands";

/** Nodes that fractional edges connect. Only whole edges leave it. */
interface Island {
  readonly nodes: readonly number[];
  /** Even and without slack: a handle can take it in and be violated by as much as before. */
  readonly isFree: boolean;
  /** The least that the LP would pay to give one of the nodes a spare edge. */
  readonly slackPrice: number;
}

/** Prices this close, in the LP's scale, are a tie. */
const TIE = 0.01;

export class HandleWidener {
  private readonly islands: (Island | undefined)[] = [];
  private readonly inside: Marks;

  constructor(private readonly point: FractionalPoint) {
    this.inside = new Marks(point.support.nodeCount);
  }

  /** An odd sum of degree rows is a blossom, and gets more of them. Any other stays as it is. */
  widen(summands: readonly Summand[]): readonly Summand[] {
    const handle = summands.map(({ source }) => source);
    if (!handle.every((source) => typeof source === "number")) return summands;
    return this.grow(handle).map((node) => this.point.degrees[node]);
  }

  /** Goes along the cheapest edges, up to the price of the first way out that it cannot close. */
  private grow(handle: readonly number[]): number[] {
    const { inside } = this;
    const { start, arcHead, arcEdge } = this.point.instance.core.graph();
    const { edges: edgePrices } = this.point.prices;
    const wide: number[] = [];
    const reached = new Heap<number>();
    const take = (nodes: readonly number[]): void => {
      inside.addAll(nodes);
      for (const node of nodes) {
        wide.push(node);
        for (let arc = start[node]; arc < start[node + 1]; arc++) {
          if (!inside.has(arcHead[arc])) reached.push(arcHead[arc], edgePrices[arcEdge[arc]]);
        }
      }
    };
    inside.clear();
    take(handle);
    const begun = new Set(handle.map((node) => this.islandOf(node)));
    for (let wayOut = Infinity; reached.leastKey < wayOut + TIE;) {
      const price = reached.leastKey;
      const node = reached.pop();
      if (node === undefined || inside.has(node)) continue;
      const island = this.islandOf(node);
      if (island.isFree && island.slackPrice >= price && !begun.has(island)) take(island.nodes);
      else wayOut = Math.min(wayOut, price);
    }
    return wide;
  }

  private islandOf(first: number): Island {
    const known = this.islands[first];
    if (known) return known;
    const { support, x, prices, degrees } = this.point;
    const { start, arcHead, arcEdge, weight } = support;
    const nodes = new Set([first]);
    let [slack, odd, slackPrice] = [0, false, Infinity];
    for (const node of nodes) {
      slack += degrees[node].slack;
      odd = odd !== isOdd(degrees[node], x);
      slackPrice = Math.min(slackPrice, prices.degrees[node]);
      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        if (isFractional(weight[arcEdge[arc]])) nodes.add(arcHead[arc]);
      }
    }
    const island = { nodes: [...nodes], isFree: !odd && slack < INTEGRALITY, slackPrice };
    for (const node of nodes) this.islands[node] = island;
    return island;
  }
}
