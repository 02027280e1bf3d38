import { distancesFrom } from "../../graph/distances";
import type { Demand } from "../types";
import type { Offer } from "./offer";

/** One way to weigh the edges of the offer, with the shortest paths over all of them. */
export class Measure {
  private readonly known = new Map<number | string, Float64Array>();

  constructor(
    private readonly offer: Offer,
    readonly weight: Float64Array,
    /** All weights are 0, so that any path is short enough. */
    readonly isBlank = false,
  ) {}

  /** No design has a shorter path from the sources to a node. */
  leastFrom(sources: readonly number[]): Float64Array {
    const key = this.isBlank ? -1 : sources.length === 1 ? sources[0] : sources.join();
    let least = this.known.get(key);
    if (!least) {
      const { offer, weight } = this;
      least = this.isBlank
        ? new Float64Array(offer.nodeCount)
        : distancesFrom(offer, sources, (arc) => weight[offer.arcEdge[arc]]).distance;
      this.known.set(key, least);
    }
    return least;
  }
}

/** A demand, arranged for the search. */
export class Watch {
  readonly targets: Int32Array;
  /** By node. Infinity for one that is no target. */
  readonly most: Float64Array;
  readonly failures: Uint8Array;

  constructor(
    readonly measure: Measure,
    readonly sources: readonly number[],
    targets: Demand["targets"],
    nodeCount: number,
  ) {
    this.targets = Int32Array.from(targets, ({ node }) => node);
    this.most = new Float64Array(nodeCount).fill(Infinity);
    this.failures = new Uint8Array(nodeCount);
    for (const { node, most, failures } of targets) {
      this.most[node] = most;
      this.failures[node] = failures;
    }
  }
}

/** With these parts down, a target is past its limit. */
export interface Overrun {
  readonly watch: Watch;
  readonly target: number;
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
  readonly groups: readonly number[];
}

/** What is down, by node and by edge. Causes add up, so that they can be taken back one by one. */
export class Down {
  readonly node: Uint8Array;
  readonly edge: Uint8Array;

  constructor(private readonly offer: Offer) {
    this.node = new Uint8Array(offer.nodeCount);
    this.edge = new Uint8Array(offer.edgeCount);
  }

  changeGroup(group: number, change: 1 | -1): void {
    for (const edge of this.offer.edgesOfGroup.get(group) ?? []) this.edge[edge] += change;
  }

  change(
    { nodes, edges, groups }: Pick<Overrun, "nodes" | "edges" | "groups">,
    change: 1 | -1,
  ): void {
    for (const node of nodes) this.node[node] += change;
    for (const edge of edges) this.edge[edge] += change;
    for (const group of groups) this.changeGroup(group, change);
  }
}
