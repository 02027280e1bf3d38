import { distancesFrom } from "../../graph/distances";
import { Graph } from "../../graph/graph";
import type { Choices } from "./choices";
import { AMPLE, pathsIn, roomAt, type Scenario, scenariosOf, splitPairs } from "./scenarios";

/** What a design has so far. */
export interface Groundwork {
  readonly has: (edge: number) => boolean;
  /** By node: how many paths it is known to have. */
  readonly paths: Int32Array;
  readonly portsLeft: readonly number[];
}

/** Finds cheap edges that give a node its paths, by shortest augmenting paths. It is a heuristic. */
export class Router {
  private readonly edges: readonly number[];
  private readonly split: Graph;
  /** By pair. */
  private readonly flow: Int32Array;

  constructor(
    private readonly choices: Choices,
    candidates: readonly number[],
  ) {
    this.edges = choices.fixed.concat(candidates);
    const { offer } = choices;
    this.split = new Graph(2 * offer.graph.nodeCount, ...splitPairs(offer, this.edges));
    this.flow = new Int32Array(this.split.edgeCount);
  }

  /** The edges to add, or null if there is no way on which each path's price is within `most`. */
  edgesFor(
    node: number,
    groundwork: Groundwork,
    priceOf: (edge: number) => number,
    most: number,
  ): number[] | null {
    const { offer } = this.choices;
    const used = new Set<number>();
    const route = (scenario: Scenario): boolean =>
      this.route(node, scenario, groundwork, used, priceOf, most);
    const paths = offer.problem.paths[node];
    for (const scenario of scenariosOf(offer, [], paths)) if (!route(scenario)) return null;
    for (const scenario of offer.hasGroups ? scenariosOf(offer, [...used], paths) : []) {
      if (scenario.groups.length > 0 && !route(scenario)) return null;
    }
    return [...used].filter((edge) => !groundwork.has(edge));
  }

  private route(
    source: number,
    scenario: Scenario,
    { has, paths, portsLeft }: Groundwork,
    used: Set<number>,
    priceOf: (edge: number) => number,
    most: number,
  ): boolean {
    const { split, flow, edges } = this;
    const { offer } = this.choices;
    const { nodeCount, u, v } = offer.graph;
    const firm = offer.firmNodesFor(source);
    const need = offer.problem.paths[source];

    function lengthOf(slot: number, from: number): number {
      const pair = split.arcEdge[slot];
      if (split.u[pair] !== from) return flow[pair] > 0 ? 0 : Infinity;
      if (pair < nodeCount) {
        const room = roomAt(offer, scenario, pair);
        return flow[pair] < room || (room > 0 && firm.includes(pair)) ? 0 : Infinity;
      }
      const edge = edges[(pair - nodeCount) >> 1];
      if (flow[pair] >= (offer.isFirm(edge) ? AMPLE : 1) || offer.isInAny(edge, scenario.groups))
        return Infinity;
      if (has(edge) || used.has(edge)) return 0;
      const hasPorts = offer.isToRoot(edge) || (portsLeft[u[edge]] > 0 && portsLeft[v[edge]] > 0);
      return hasPorts ? priceOf(edge) : Infinity;
    }
    const isEnd = (half: number): boolean =>
      half === 2 * offer.root || ((half & 1) === 1 && paths[half >> 1] >= need);

    flow.fill(0);
    for (let left = pathsIn(offer, scenario, source); left > 0; left--) {
      const { cameBy, end } = distancesFrom(split, [2 * source + 1], lengthOf, isEnd, most);
      if (end < 0) return false;
      for (let half = end; cameBy[half] >= 0;) {
        const pair = cameBy[half];
        const isForward = split.v[pair] === half;
        flow[pair] += isForward ? 1 : -1;
        if (pair >= nodeCount) used.add(edges[(pair - nodeCount) >> 1]);
        half = isForward ? split.u[pair] : split.v[pair];
      }
    }
    return true;
  }
}
