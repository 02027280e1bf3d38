import { Marks } from "../../graph/marks";
import type { Candidate, CandidateVisitor } from "../instance/candidates";
import type { EdgeGraph } from "../instance/core";
import { failsWith, type Instance } from "../instance/instance";
import { WeakCutSearch, type WeakCut } from "../instance/weak-cuts";
import { GENERATED } from "../types";

/** Edges of the core. If there is a bottleneck, they include every candidate across it. */
interface Repaired {
  readonly edges: number[];
  readonly bottleneck: WeakCut | null;
}

type Crosses = (u: number, v: number, listed: number) => boolean;

const CUTS_PER_ROUND = 256;

/**
 * The second half of Algorithm 1: while some cut is too weak, add the cheapest edge across it.
 * Full ports are avoided where there is a choice, but not at all costs. `cap` lowers all paths.
 */
export function repair(instance: Instance, start: readonly number[], cap = Infinity): Repaired {
  const { core, requirement } = instance;
  const builder = new Builder(instance, start);
  for (;;) {
    const graph = core.subgraph(builder.edges);
    const ones = new Float64Array(graph.edgeCount).fill(1);
    const cuts = new WeakCutSearch(instance, graph, ones, requirement.nodesFail).find(
      CUTS_PER_ROUND,
      cap,
    );
    if (cuts.length === 0) return { edges: builder.edges, bottleneck: null };
    const sizeOf = ({ side }: WeakCut): number =>
      Math.min(side.length, requirement.nodeCount - side.length);
    for (const cut of cuts.sort((a, b) => sizeOf(a) - sizeOf(b))) {
      instance.checkTime();
      if (!builder.strengthen(cut, graph.edgeCount))
        return { edges: builder.edges, bottleneck: cut };
    }
  }
}

class Builder {
  readonly edges: number[] = [];
  private readonly chosen = new Set<number>();
  private readonly degree: Int32Array;
  private readonly inside: Marks;
  /** The core as it was at the start. What joins it since is chosen already. */
  private readonly graph: EdgeGraph;

  constructor(
    private readonly instance: Instance,
    start: readonly number[],
  ) {
    this.graph = instance.core.graph();
    this.degree = new Int32Array(instance.requirement.nodeCount);
    this.inside = new Marks(instance.requirement.nodeCount);
    for (const edge of start) this.choose(edge);
  }

  /** False if the cut is weak for good. The edges from `firstNew` on came after it was found. */
  strengthen(cut: WeakCut, firstNew: number): boolean {
    const { core, problem, requirement } = this.instance;
    const side = requirement.smallerSide(cut.side, cut.removed);
    this.inside.clear();
    this.inside.addAll(side);
    const crosses = (u: number, v: number, listed: number): boolean =>
      this.inside.has(u) !== this.inside.has(v) &&
      !cut.removed.includes(u) &&
      !cut.removed.includes(v) &&
      !failsWith(problem, listed, cut.groups);
    let missing = Math.round(cut.shortfall);
    for (const edge of this.edges.slice(firstNew)) {
      if (crosses(core.u[edge], core.v[edge], core.listed[edge])) missing--;
    }
    if (missing <= 0) return true;
    const cheapest = this.cheapestInCore(side, crosses) ?? this.cheapestOfAll(side, crosses);
    if (cheapest) this.choose(core.add(cheapest));
    return cheapest !== null;
  }

  private cheapestInCore(side: readonly number[], crosses: Crosses): Candidate | null {
    const { core } = this.instance;
    const { start, arcHead, arcEdge } = this.graph;
    let best = -1;
    for (const node of side) {
      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        const edge = arcEdge[arc];
        if (this.inside.has(arcHead[arc]) || (best >= 0 && core.cost[edge] >= core.cost[best]))
          continue;
        if (this.chosen.has(edge) || !crosses(node, arcHead[arc], core.listed[edge])) continue;
        if (this.fullPorts(node, arcHead[arc]) === 0) best = edge;
      }
    }
    return best < 0 ? null : { ...core.ref(best), cost: core.cost[best] };
  }

  private cheapestOfAll(side: readonly number[], crosses: Crosses): Candidate | null {
    const { core, candidates, checkTime } = this.instance;
    let best: Candidate | null = null;
    let [bestFull, bestCost] = [Infinity, Infinity];
    const isBetter = (u: number, v: number, cost: number, listed = GENERATED): boolean =>
      (this.fullPorts(u, v) - bestFull || cost - bestCost) < 0 && crosses(u, v, listed);
    const offer: CandidateVisitor = (u, v, cost, listed) => {
      if (!isBetter(u, v, cost, listed) || this.chosen.has(core.find(u, v, listed))) return;
      best = { u, v, cost, listed };
      [bestFull, bestCost] = [this.fullPorts(u, v), cost];
    };
    for (const limit of candidates.risingLimits()) {
      for (const node of side) {
        checkTime();
        candidates.forEachAt(
          node,
          bestFull > 0 ? limit : Math.min(limit, bestCost),
          offer,
          isBetter,
        );
      }
      if (bestFull === 0) break;
    }
    return best;
  }

  private fullPorts(u: number, v: number): number {
    const { maxDegree } = this.instance.requirement;
    return Number(this.degree[u] >= maxDegree[u]) + Number(this.degree[v] >= maxDegree[v]);
  }

  private choose(edge: number): void {
    if (this.chosen.has(edge)) return;
    this.chosen.add(edge);
    this.edges.push(edge);
    this.degree[this.instance.core.u[edge]]++;
    this.degree[this.instance.core.v[edge]]++;
  }
}
