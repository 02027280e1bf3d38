import { Graph } from "../../graph/graph";
import { GENERATED, type EdgeRef, type Problem } from "../types";
import type { Candidate } from "./candidates";

/** Some candidates as a graph. */
export class EdgeGraph extends Graph {
  constructor(
    nodeCount: number,
    u: Int32Array,
    v: Int32Array,
    /** Each edge's number in the core, or -1. */
    readonly ids: Int32Array,
    /** Each edge's index in the problem's list, or `GENERATED`. */
    readonly listed: Int32Array,
    weight?: Float64Array,
  ) {
    super(nodeCount, u, v, weight);
  }
}

/** The few candidates that the search works with. It only grows, so an edge keeps its number. */
export class Core {
  readonly u: number[] = [];
  readonly v: number[] = [];
  /** 0 for a forced edge: a dear one would otherwise drown the choice among the rest in rounding. */
  readonly cost: number[] = [];
  readonly listed: number[] = [];
  /** 1 for an edge that every design has. */
  readonly forced: number[] = [];
  /** What the forced edges cost. */
  forcedCost: number;
  private readonly idOfKey = new Map<number, number>();
  private whole: EdgeGraph | null = null;

  constructor(private readonly problem: Problem) {
    this.forcedCost = problem.fixedCost ?? 0;
    problem.edges.forEach((edge, listed) => {
      if (edge.required) this.force(this.add({ ...edge, listed }));
    });
  }

  get size(): number {
    return this.cost.length;
  }

  /** The edge's number, or -1 if it is outside the core. */
  find(u: number, v: number, listed: number): number {
    return this.idOfKey.get(this.key(u, v, listed)) ?? -1;
  }

  /** The edge's number, be it new to the core or not. */
  add({ u, v, cost, listed }: Candidate): number {
    const known = this.find(u, v, listed);
    if (known >= 0) return known;
    this.idOfKey.set(this.key(u, v, listed), this.size);
    this.u.push(Math.min(u, v));
    this.v.push(Math.max(u, v));
    this.listed.push(listed);
    this.forced.push(0);
    return this.cost.push(cost) - 1;
  }

  force(edge: number): void {
    this.forced[edge] = 1;
    this.forcedCost += this.cost[edge];
    this.cost[edge] = 0;
  }

  ref(edge: number): EdgeRef {
    return { u: this.u[edge], v: this.v[edge], listed: this.listed[edge] };
  }

  /** By Kahan's summation, or each cheap edge after a dear one would add a rounding error of its own. */
  costOf(edges: readonly number[]): number {
    let [sum, excess] = [0, 0];
    for (const edge of edges) {
      const term = this.cost[edge] - excess;
      excess = sum + term - sum - term;
      sum += term;
    }
    return sum;
  }

  /** The whole core, its edges numbered as in the core. */
  graph(): EdgeGraph {
    if (this.whole?.edgeCount !== this.size) this.whole = this.subgraph(this.edgesFrom(0));
    return this.whole;
  }

  forcedEdges(): number[] {
    return this.edgesFrom(0).filter((edge) => this.forced[edge]);
  }

  edgesFrom(first: number): number[] {
    const edges: number[] = [];
    for (let edge = first; edge < this.size; edge++) edges.push(edge);
    return edges;
  }

  /** `weight` is in the order of `edges`. */
  subgraph(edges: readonly number[], weight?: Float64Array): EdgeGraph {
    const ids = new Int32Array(edges);
    const { length } = this.problem.paths;
    return new EdgeGraph(
      length,
      pick(this.u, ids),
      pick(this.v, ids),
      ids,
      pick(this.listed, ids),
      weight,
    );
  }

  private key(u: number, v: number, listed: number): number {
    if (listed !== GENERATED) return -1 - listed;
    return Math.min(u, v) * this.problem.paths.length + Math.max(u, v);
  }
}

function pick(values: readonly number[], indices: Int32Array): Int32Array {
  const picked = new Int32Array(indices.length);
  for (let at = 0; at < indices.length; at++) picked[at] = values[indices[at]];
  return picked;
}

export function graphOfCandidates(nodeCount: number, candidates: readonly Candidate[]): EdgeGraph {
  const [u, v, listed] = [0, 1, 2].map(() => new Int32Array(candidates.length));
  candidates.forEach((candidate, at) => {
    u[at] = candidate.u;
    v[at] = candidate.v;
    listed[at] = candidate.listed;
  });
  return new EdgeGraph(nodeCount, u, v, new Int32Array(candidates.length).fill(-1), listed);
}
