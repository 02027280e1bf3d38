import { FlowNetwork } from "./flow-network";
import type { Graph } from "./graph";

/** With `removed` taken out, the edges that leave `side` weigh `value - removed.length` at most. */
export interface Cut {
  readonly side: number[];
  readonly removed: number[];
  readonly value: number;
}

/** What a flow may lack and still count as whole. */
const SHORTFALL = 1e-6;

/**
 * Finds light cuts in a graph whose edges have capacities. Where nodes may fail too, each is split
 * into an entry and an exit with an arc of capacity 1 between them.
 */
export class CutFinder {
  private readonly network: FlowNetwork;

  constructor(
    graph: Graph,
    capacity: Float64Array,
    private readonly nodesFail: boolean,
    /** Called now and then during a sweep. It may throw, which leaves the finder unusable. */
    private readonly checkTime?: () => void,
    spared: readonly number[] = [],
  ) {
    this.network = nodesFail
      ? splitNetwork(graph, spared)
      : new FlowNetwork(graph.nodeCount, graph.u, graph.v);
    for (let edge = 0; edge < graph.edgeCount; edge++) this.setCapacity(edge, capacity[edge]);
  }

  get work(): number {
    return this.network.visits;
  }

  setCapacity(edge: number, capacity: number): void {
    if (this.nodesFail) {
      this.network.setCapacity(2 * edge, capacity, 0);
      this.network.setCapacity(2 * edge + 1, capacity, 0);
    } else {
      this.network.setCapacity(edge, capacity, capacity);
    }
  }

  connects(s: number, t: number, need: number): boolean {
    return this.flowBetween(s, t, need) >= need - SHORTFALL;
  }

  /** A minimum cut between s and t, if it is lighter than `need`. */
  between(s: number, t: number, need: number): Cut | null {
    const value = this.flowBetween(s, t, need);
    return value < need - SHORTFALL ? this.lastCut(value) : null;
  }

  /**
   * Cuts lighter than `need` between terminals: at least one, if there is any. Each terminal sends
   * flow to all the earlier ones, which is Even's test where nodes fail. It then becomes a sink
   * itself, so its flow can stay in place, and the next terminal finds short paths along it.
   */
  among(terminals: Int32Array, need: number, most: number): Cut[] {
    const { network } = this;
    const cuts: Cut[] = [];
    // Failed nodes could hide all of the first `need - 1` terminals, so those are tried in pairs.
    const leading = Math.min(terminals.length, this.nodesFail ? need : 1);
    for (let later = 1; later < leading; later++) {
      this.checkTime?.();
      for (let earlier = 0; earlier < later && cuts.length < most; earlier++) {
        const cut = this.between(terminals[later], terminals[earlier], need);
        if (cut) cuts.push(cut);
      }
    }
    for (let at = 0; at < terminals.length && cuts.length < most; at++) {
      if (at % 16 === 15) this.checkTime?.();
      const source = this.exit(terminals[at]);
      const value = at < leading ? need : network.send(source, need - SHORTFALL);
      if (value < need - SHORTFALL) cuts.push(this.lastCut(value));
      network.isSink[source] = 1;
    }
    network.isSink.fill(0);
    network.clearFlow();
    return cuts;
  }

  private exit(node: number): number {
    return this.nodesFail ? 2 * node + 1 : node;
  }

  private flowBetween(s: number, t: number, need: number): number {
    const entry = this.nodesFail ? 2 * t : t;
    this.network.isSink[entry] = 1;
    const value = this.network.send(this.exit(s), need - SHORTFALL);
    this.network.isSink[entry] = 0;
    this.network.clearFlow();
    return value;
  }

  private lastCut(value: number): Cut {
    const reached = this.network.sourceSide();
    const side: number[] = [];
    const removed: number[] = [];
    for (let at = 0; at < reached.length; at++) {
      const copy = reached[at];
      if (!this.nodesFail) side.push(copy);
      else if (copy & 1) side.push(copy >> 1);
      else if (!this.network.isOnSourceSide(copy + 1)) removed.push(copy >> 1);
    }
    return { side, removed, value };
  }
}

function splitNetwork(
  { nodeCount, edgeCount, u, v }: Graph,
  spared: readonly number[],
): FlowNetwork {
  const tails = new Int32Array(2 * edgeCount + nodeCount);
  const heads = new Int32Array(tails.length);
  for (let edge = 0; edge < edgeCount; edge++) {
    tails[2 * edge] = 2 * u[edge] + 1;
    heads[2 * edge] = 2 * v[edge];
    tails[2 * edge + 1] = 2 * v[edge] + 1;
    heads[2 * edge + 1] = 2 * u[edge];
  }
  for (let node = 0; node < nodeCount; node++) {
    tails[2 * edgeCount + node] = 2 * node;
    heads[2 * edgeCount + node] = 2 * node + 1;
  }
  const network = new FlowNetwork(2 * nodeCount, tails, heads);
  for (let node = 0; node < nodeCount; node++) network.setCapacity(2 * edgeCount + node, 1, 0);
  for (const node of spared) network.setCapacity(2 * edgeCount + node, Infinity, 0);
  return network;
}
