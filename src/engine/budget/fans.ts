import { FlowNetwork } from "../../graph/flow-network";
import type { Offer } from "./offer";
import { AMPLE, roomAt, type Scenario, splitPairs } from "./scenarios";

/** The side of a cut that holds the node, and the nodes that the cut takes down. */
export interface Bottleneck {
  readonly side: number[];
  readonly removed: number[];
}

/**
 * Flows from one node after another to the root, over edges that may be built in part. A node that is
 * protected to the extent y is taken to be protected that share of the time, in which an edge with
 * the value x is there for min(1, x / y) of it. That is what makes an existing edge worth y and not 1.
 */
export class Fans {
  private readonly network: FlowNetwork;
  private readonly nodeCount: number;
  /** The places in `edges` of those whose room depends on the node. */
  private readonly partial: number[];
  private scenario!: Scenario;

  /** `built` is by place in `edges`. */
  constructor(
    private readonly offer: Offer,
    private readonly edges: readonly number[],
    private readonly built: (place: number) => number = () => 1,
  ) {
    this.nodeCount = offer.graph.nodeCount;
    this.network = new FlowNetwork(2 * this.nodeCount, ...splitPairs(offer, edges));
    this.partial = [...edges.keys()].filter((place) => built(place) < 1);
  }

  /** It also forgets the sinks. */
  enter(scenario: Scenario): void {
    this.scenario = scenario;
    for (let node = 0; node < this.nodeCount; node++) this.resetNode(node);
    for (let place = 0; place < this.edges.length; place++) this.setEdge(place, 1, AMPLE);
    this.network.isSink.fill(0);
    this.network.isSink[2 * this.offer.root] = 1;
  }

  /** For the nodes that need no more paths than this one has, a path to it is as good as one to the root. */
  addSink(node: number): void {
    this.network.isSink[2 * node + 1] = 1;
  }

  /** Null if the node has its paths, but for `leeway`. */
  bottleneck(node: number, paths: number, extent = 1, leeway = 0.5): Bottleneck | null {
    const { network } = this;
    const firm = this.offer.firmNodesFor(node);
    for (const place of this.partial) {
      const share = this.built(place) / extent;
      this.setEdge(place, Math.min(1, share), share < 1 ? paths * share : AMPLE);
    }
    for (const other of firm) {
      if (!this.scenario.lostHubs.includes(other)) network.setCapacity(other, AMPLE, 0);
    }
    const enough = paths - leeway;
    const found = network.send(2 * node + 1, enough) < enough ? this.lastCut() : null;
    network.clearFlow();
    for (const other of firm) this.resetNode(other);
    return found;
  }

  private lastCut(): Bottleneck {
    const { network } = this;
    const [side, removed]: number[][] = [[], []];
    for (const half of network.sourceSide()) {
      const node = half >> 1;
      if (half & 1) side.push(node);
      else if (!network.isOnSourceSide(half + 1) && !this.scenario.lostHubs.includes(node)) {
        removed.push(node);
      }
    }
    return { side, removed };
  }

  private resetNode(node: number): void {
    this.network.setCapacity(node, roomAt(this.offer, this.scenario, node), 0);
  }

  private setEdge(place: number, usual: number, ifFirm: number): void {
    const { offer, network } = this;
    const edge = this.edges[place];
    const room = offer.isInAny(edge, this.scenario.groups)
      ? 0
      : offer.isFirm(edge)
        ? ifFirm
        : usual;
    network.setCapacity(this.nodeCount + 2 * place, room, 0);
    network.setCapacity(this.nodeCount + 2 * place + 1, room, 0);
  }
}
