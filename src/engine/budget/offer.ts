import { type Blocks, blocksFrom } from "../../graph/blocks";
import { Graph } from "../../graph/graph";
import { type EdgeRef, GENERATED, type Problem } from "../types";
import type { Prizes } from "./types";

const NO_GROUPS: readonly number[] = [];

/** Every edge that may be built, with one from each hub to the root, whose cost is the hub's entry. */
export class Offer {
  readonly graph: Graph;
  readonly root: number;
  readonly hubs: readonly number[];
  readonly nodesFail: boolean;
  readonly hasGroups: boolean;
  readonly cost: number[] = [];
  readonly required: number[] = [];
  /** By node. An edge to the root takes no port. */
  readonly ports: number[];
  private readonly listed: number[] = [];
  private readonly firstToRoot: number;
  /** Only where the failures that no design survives are accepted. */
  private readonly blocks: Blocks | null;
  private readonly withoutGroup = new Map<number, Int32Array>();

  constructor(
    readonly problem: Problem,
    readonly prizes: Prizes,
    budget: number,
    checkTime: () => void,
  ) {
    const { root, hubs, edges, generatedCost, generatedFloor, acceptsUnavoidable } = problem;
    if (root === undefined || !hubs) throw new Error("A budget needs hubs.");
    [this.root, this.hubs] = [root, hubs];
    this.nodesFail = problem.connectivity === "node";
    this.hasGroups = edges.some(({ groups }) => groups.length > 0);
    this.ports = [...problem.maxDegree];

    const [tails, heads]: number[][] = [[], []];
    const add = (u: number, v: number, cost: number, listed: number, isRequired = false): void => {
      if (isRequired) this.required.push(tails.length);
      tails.push(u);
      heads.push(v);
      this.cost.push(cost);
      this.listed.push(listed);
    };
    edges.forEach(({ u, v, cost, required }, listed) => {
      if (v === root) this.ports[u]--;
      else add(u, v, cost, listed, required);
    });
    // What is unavoidable is judged by every edge, however dear.
    const floor = acceptsUnavoidable ? undefined : generatedFloor?.cost;
    for (let v = 1; generatedCost && v < root; v++) {
      checkTime();
      for (let u = 0; u < v; u++) {
        const cost = floor && floor(u, v) > budget ? Infinity : generatedCost(u, v);
        if (cost < Infinity) add(u, v, cost, GENERATED);
      }
    }
    this.firstToRoot = tails.length;
    for (const hub of hubs) {
      add(hub, root, prizes.entryCosts[hub], GENERATED, prizes.entryCosts[hub] === 0);
    }
    this.graph = new Graph(root + 1, Int32Array.from(tails), Int32Array.from(heads));
    this.blocks = acceptsUnavoidable ? blocksFrom(this.graph, root) : null;
  }

  /** Each failure is one node or one edge, and each counts. */
  get isPlain(): boolean {
    return !this.hasGroups && !this.blocks;
  }

  isToRoot(edge: number): boolean {
    return edge >= this.firstToRoot;
  }

  ref(edge: number): EdgeRef {
    return { u: this.graph.u[edge], v: this.graph.v[edge], listed: this.listed[edge] };
  }

  groupsOf(edge: number): readonly number[] {
    const listed = this.listed[edge];
    return listed === GENERATED ? NO_GROUPS : this.problem.edges[listed].groups;
  }

  isInAny(edge: number, groups: readonly number[]): boolean {
    return groups.length > 0 && this.groupsOf(edge).some((group) => groups.includes(group));
  }

  costOf(edges: readonly number[]): number {
    return edges.reduce((sum, edge) => sum + this.cost[edge], 0);
  }

  /** By node: the ports that these edges leave. */
  portsLeftBy(edges: readonly number[]): number[] {
    const left = [...this.ports];
    for (const edge of edges) {
      if (this.isToRoot(edge)) continue;
      left[this.graph.u[edge]]--;
      left[this.graph.v[edge]]--;
    }
    return left;
  }

  /** It never fails, or its failure never counts, so it serves any number of paths. */
  isFirm(edge: number): boolean {
    if (this.isToRoot(edge)) return true;
    if (!this.blocks) return false;
    const { place, blockOf, isBridge } = this.blocks;
    const [u, v] = [this.graph.u[edge], this.graph.v[edge]];
    return place[u] >= 0 && isBridge[blockOf[place[u] > place[v] ? u : v]];
  }

  /** The nodes whose failure does not count for this one. */
  firmNodesFor(node: number): number[] {
    const firm: number[] = [];
    while (this.blocks && this.blocks.blockOf[node] >= 0) {
      firm.push((node = this.blocks.top[this.blocks.blockOf[node]]));
    }
    return firm;
  }

  /** The group's failure does not count for the node. */
  isExcused(node: number, group: number): boolean {
    if (!this.blocks) return false;
    let place = this.withoutGroup.get(group);
    if (!place) {
      const has = Uint8Array.from(this.cost, (_, edge) => Number(!this.isInAny(edge, [group])));
      this.withoutGroup.set(group, (place = blocksFrom(this.graph, this.root, has).place));
    }
    return place[node] < 0;
  }

  /** Its edge i is `edges[i]`. */
  subgraph(edges: readonly number[]): Graph {
    const [u, v] = [new Int32Array(edges.length), new Int32Array(edges.length)];
    for (let at = 0; at < edges.length; at++) {
      u[at] = this.graph.u[edges[at]];
      v[at] = this.graph.v[edges[at]];
    }
    return new Graph(this.root + 1, u, v);
  }
}
