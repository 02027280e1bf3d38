import { Graph } from "../../graph/graph";
import type { Candidate } from "../instance/candidates";
import type { EdgeGraph } from "../instance/core";
import type { Instance } from "../instance/instance";
import { GENERATED, type EdgeRef } from "../types";

const NO_GROUPS: readonly number[] = [];

/**
 * Every candidate as one graph, since any of them may be on a short path. The edges are numbered from
 * the cheapest up, and so each node's arcs are in that order too. Those to the root are left out.
 */
export class Offer extends Graph {
  /** 0 for a required edge. */
  readonly cost: Float64Array;
  readonly isRequired: Uint8Array;
  readonly edgesOfGroup = new Map<number, number[]>();
  /** The candidates that end at the root. */
  readonly toRoot: readonly Candidate[];
  private readonly edgeOfKey = new Map<number, number>();
  private readonly placesIn = new WeakMap<EdgeGraph, Int32Array>();

  constructor(
    private readonly instance: Instance,
    readonly candidates = candidatesOf(instance),
  ) {
    const { paths, edges, root } = instance.problem;
    super(
      paths.length,
      Int32Array.from(candidates, ({ u }) => u),
      Int32Array.from(candidates, ({ v }) => v),
    );
    this.isRequired = Uint8Array.from(candidates, ({ listed }) =>
      Number(listed !== GENERATED && edges[listed].required),
    );
    this.cost = Float64Array.from(candidates, ({ cost }, edge) =>
      this.isRequired[edge] ? 0 : cost,
    );
    this.toRoot = edges.flatMap((edge, listed) => (edge.v === root ? { ...edge, listed } : []));
    candidates.forEach((candidate, edge) => {
      this.edgeOfKey.set(this.keyOf(candidate), edge);
      for (const group of this.groupsOf(edge)) {
        if (!this.edgesOfGroup.get(group)?.push(edge)) this.edgesOfGroup.set(group, [edge]);
      }
    });
  }

  groupsOf(edge: number): readonly number[] {
    const { listed } = this.candidates[edge];
    return listed === GENERATED ? NO_GROUPS : this.instance.problem.edges[listed].groups;
  }

  otherEnd(edge: number, node: number): number {
    return this.u[edge] + this.v[edge] - node;
  }

  /** Without those to the root. */
  edgesOf(refs: readonly EdgeRef[]): number[] {
    return refs.flatMap((ref) => this.edgeOfKey.get(this.keyOf(ref)) ?? []);
  }

  /** Infinity for no design. */
  costOf(refs?: readonly EdgeRef[]): number {
    return refs ? this.edgesOf(refs).reduce((sum, edge) => sum + this.cost[edge], 0) : Infinity;
  }

  fromCore(edges: readonly number[]): number[] {
    return this.edgesOf(edges.map((edge) => this.instance.core.ref(edge)));
  }

  /** A design's edges of the core, which they join. Those to the root are among them. */
  inCore(edges: readonly number[]): number[] {
    const all = [...edges.map((edge) => this.candidates[edge]), ...this.toRoot];
    return all.map((candidate) => this.instance.core.add(candidate));
  }

  /** By edge of the offer: its place in the graph, or -1. */
  placesOf(graph: EdgeGraph): Int32Array {
    const known = this.placesIn.get(graph);
    if (known) return known;
    const places = new Int32Array(this.edgeCount).fill(-1);
    graph.listed.forEach((listed, at) => {
      const edge = this.edgeOfKey.get(this.keyOf({ u: graph.u[at], v: graph.v[at], listed }));
      if (edge !== undefined) places[edge] = at;
    });
    this.placesIn.set(graph, places);
    return places;
  }

  private keyOf({ u, v, listed }: EdgeRef): number {
    return listed === GENERATED ? Math.min(u, v) * this.nodeCount + Math.max(u, v) : -1 - listed;
  }
}

function candidatesOf({ candidates, problem, checkTime }: Instance): readonly Candidate[] {
  const all: Candidate[] = [];
  for (let node = 0; node < problem.paths.length; node++) {
    checkTime();
    candidates.forEachAt(node, Infinity, (u, v, cost, listed) => {
      if (u < v && v !== problem.root) all.push({ u, v, cost, listed });
    });
  }
  const priceOf = ({ cost, listed }: Candidate): number =>
    listed !== GENERATED && problem.edges[listed].required ? 0 : cost;
  return all.sort((a, b) => priceOf(a) - priceOf(b));
}
