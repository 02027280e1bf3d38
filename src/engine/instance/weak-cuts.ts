import { CutFinder } from "../../graph/cut-finder";
import { depthFirstOrder } from "../../graph/graph";
import { GENERATED } from "../types";
import type { EdgeGraph } from "./core";
import type { Instance } from "./instance";

/** With these nodes and groups down, the edges that leave `side` carry `shortfall` too little. */
export interface WeakCut {
  readonly side: readonly number[];
  readonly removed: readonly number[];
  readonly groups: readonly number[];
  readonly shortfall: number;
}

/** In nodes visited by flows. */
const SEARCH_BUDGET = 5e6;

/** Finds where edge capacities fall short of the requirement. It is exact: (3) and (4) in full. */
export class WeakCutSearch {
  /** One for each set of nodes that may be spared. */
  private readonly finders: readonly CutFinder[];
  private readonly capacity: Float64Array;
  private readonly edgesOfGroup = new Map<number, number[]>();

  constructor(
    private readonly instance: Instance,
    private readonly graph: EdgeGraph,
    capacity: Float64Array,
    nodesFail: boolean,
  ) {
    this.capacity = capacity.slice();
    const { riskGroups, sparedSets } = instance.requirement;
    this.finders = (nodesFail ? sparedSets : [[]]).map(
      (spared) => new CutFinder(graph, capacity, nodesFail, instance.checkTime, spared),
    );
    for (const group of riskGroups) this.edgesOfGroup.set(group, []);
    for (let edge = 0; riskGroups.length > 0 && edge < graph.edgeCount; edge++) {
      if (graph.listed[edge] === GENERATED) continue;
      const { groups } = instance.problem.edges[graph.listed[edge]];
      for (const group of groups) this.edgesOfGroup.get(group)?.push(edge);
    }
  }

  setCapacity(edge: number, capacity: number): void {
    this.capacity[edge] = capacity;
    for (const finder of this.finders) finder.setCapacity(edge, capacity);
  }

  /** Up to `most` weak cuts, and none only if there is none. `cap` lowers every node's paths. */
  find(most: number, cap = Infinity): WeakCut[] {
    const { levels, paths } = this.instance.requirement;
    const order = depthFirstOrder(this.graph, this.capacity);
    const found: WeakCut[] = [];
    for (const level of levels) {
      const terminals = order.filter((node) => paths[node] >= level);
      this.searchWithout([], [], terminals, Math.min(level, cap), most, found);
    }
    return found;
  }

  /**
   * Whether capacities that met the requirement still do, now that these edges are gone. Once its
   * budget is spent, it says no to whatever would take a full search.
   */
  survivesLossOf(edges: readonly number[]): boolean {
    const { requirement } = this.instance;
    const { u, v } = this.graph;
    // A cut that has become weak has a lost edge across it.
    let isSettled = requirement.riskGroups.length === 0;
    for (const edge of edges) {
      const need = Math.min(requirement.paths[u[edge]], requirement.paths[v[edge]]);
      if (!this.connects(u[edge], v[edge], need)) return false;
      isSettled &&= need === requirement.highestLevel;
    }
    return isSettled || (this.finders[0].work < SEARCH_BUDGET && this.find(1).length === 0);
  }

  private connects(u: number, v: number, need: number): boolean {
    return this.finders.every((finder) => finder.connects(u, v, need));
  }

  /** Searches with `groups` down, the last of which took the edges `lost`, then with more down. */
  private searchWithout(
    groups: readonly number[],
    lost: readonly number[],
    terminals: Int32Array,
    need: number,
    most: number,
    found: WeakCut[],
  ): void {
    this.instance.checkTime();
    const { u, v } = this.graph;
    // A cut that the last group does not cross was weak without it, and has been found.
    const isNew =
      groups.length === 0 || lost.some((edge) => !this.connects(u[edge], v[edge], need));
    const cuts = isNew
      ? this.finders.flatMap((finder) => finder.among(terminals, need, most - found.length))
      : [];
    for (const { side, removed, value } of cuts) {
      found.push({ side, removed, groups, shortfall: need - value });
    }
    if (need === 1 || cuts.length > 0) return;
    for (const [group, edges] of this.edgesOfGroup) {
      if (found.length >= most) return;
      if (group <= (groups.at(-1) ?? -1)) continue;
      const falling = edges.filter((edge) => this.capacity[edge] > 0);
      const capacities = falling.map((edge) => this.capacity[edge]);
      // A group that carries 1 or less takes no more than it lowers the need.
      if (capacities.reduce((sum, capacity) => sum + capacity, 0) <= 1) continue;
      for (const edge of falling) this.setCapacity(edge, 0);
      this.searchWithout([...groups, group], falling, terminals, need - 1, most, found);
      falling.forEach((edge, at) => this.setCapacity(edge, capacities[at]));
    }
  }
}
