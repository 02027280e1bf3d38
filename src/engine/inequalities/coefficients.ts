import { Marks } from "../../graph/marks";
import { SparseSum } from "../../graph/sparse-sum";
import type { EdgeGraph } from "../instance/core";
import { failsWith, type Instance } from "../instance/instance";
import {
  distance,
  REST,
  type HalfSum,
  type Inequality,
  type PartitionInequality,
} from "./inequality";

const REMOVED = -2;
/** The i-th hinge is marked `HINGE - i`. */
const HINGE = -3;

/** Works out what an inequality's sets mean for edges and for nodes. Each result is reused. */
export class Coefficients {
  private readonly partOf: Int32Array;
  /** One for each depth of half-sums within half-sums. */
  private readonly sums: SparseSum[] = [];
  private exempt = new Marks(0);
  private capacity = 0;

  constructor(private readonly instance: Instance) {
    this.partOf = new Int32Array(instance.requirement.nodeCount).fill(REST);
  }

  /** The coefficients of a graph's edges. */
  on(graph: EdgeGraph, inequality: Inequality): SparseSum {
    this.reserve(graph.edgeCount);
    const sum = this.emptySum(0);
    this.addTo(sum, graph, inequality, 1);
    return sum;
  }

  /** Weights for the nodes, such that no edge's coefficient is above the sum of its ends'. */
  nodeWeights(inequality: Inequality): SparseSum {
    this.reserve(this.partOf.length);
    const sum = this.emptySum(0);
    this.addNodeWeights(sum, inequality, 1);
    return sum;
  }

  private addTo(sum: SparseSum, graph: EdgeGraph, inequality: Inequality, depth: number): void {
    if (inequality.kind === "fPartition") this.addHalfSum(sum, graph, inequality, depth);
    else this.addPartition(sum, graph, inequality);
  }

  private addPartition(sum: SparseSum, graph: EdgeGraph, inequality: PartitionInequality): void {
    this.label(inequality, true);
    for (let part = 0; part < inequality.parts.length; part++)
      this.addPart(sum, graph, inequality, part);
    if (inequality.hinges.length > 0) this.addHinges(sum, graph, inequality);
    this.label(inequality, false);
  }

  /** Sets `partOf` for the nodes that the inequality names, or clears it. */
  private label({ parts, removed, hinges }: PartitionInequality, isOn: boolean): void {
    const { partOf } = this;
    for (let part = 0; part < parts.length; part++) {
      const nodes = parts[part];
      for (let at = 0; at < nodes.length; at++) partOf[nodes[at]] = isOn ? part : REST;
    }
    for (let at = 0; at < removed.length; at++) partOf[removed[at]] = isOn ? REMOVED : REST;
    for (let at = 0; at < hinges.length; at++) partOf[hinges[at].node] = isOn ? HINGE - at : REST;
  }

  /** The edges from one part to the earlier ones and to the rest. */
  private addPart(
    sum: SparseSum,
    graph: EdgeGraph,
    { parts, groups, parents }: PartitionInequality,
    part: number,
  ): void {
    const { start, arcHead, arcEdge, listed } = graph;
    const nodes = parts[part];
    for (let at = 0; at < nodes.length; at++) {
      for (let arc = start[nodes[at]]; arc < start[nodes[at] + 1]; arc++) {
        const other = this.partOf[arcHead[arc]];
        if (other >= part || other < REST) continue;
        if (failsWith(this.instance.problem, listed[arcEdge[arc]], groups)) continue;
        sum.add(arcEdge[arc], distance(parents, part, other));
      }
    }
  }

  private addHinges(
    sum: SparseSum,
    graph: EdgeGraph,
    { hinges, parents }: PartitionInequality,
  ): void {
    hinges.forEach(({ node, first, second }, at) => {
      const to = (part: number): number =>
        Math.min(distance(parents, first, part), distance(parents, second, part));
      for (let arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
        const other = this.partOf[graph.arcHead[arc]];
        if (other === REMOVED || other < HINGE - at) continue;
        const steps =
          other > HINGE
            ? to(other)
            : Math.min(to(hinges[HINGE - other].first), to(hinges[HINGE - other].second));
        if (steps > 0) sum.add(graph.arcEdge[arc], steps);
      }
    });
  }

  private addHalfSum(sum: SparseSum, graph: EdgeGraph, inequality: HalfSum, depth: number): void {
    const whole = this.emptySum(depth);
    const { start, arcEdge, ids } = graph;
    for (const node of inequality.nodes) {
      for (let arc = start[node]; arc < start[node + 1]; arc++) whole.add(arcEdge[arc], 1);
    }
    for (const term of inequality.terms) this.addTo(whole, graph, term, depth + 1);
    this.exempt.clear();
    this.exempt.addAll(inequality.exempt);
    for (let at = 0; at < whole.size; at++) {
      const edge = whole.indices[at];
      const isExempt = ids[edge] >= 0 && this.exempt.has(ids[edge]);
      const half = (whole.values[edge] + (isExempt ? 0 : 1)) >> 1;
      if (half > 0) sum.add(edge, half);
    }
  }

  private addNodeWeights(sum: SparseSum, inequality: Inequality, depth: number): void {
    if (inequality.kind !== "fPartition") {
      for (const part of inequality.parts) for (const node of part) sum.add(node, 1);
      for (const { node } of inequality.hinges) sum.add(node, 1);
      return;
    }
    const whole = this.emptySum(depth);
    for (const node of inequality.nodes) whole.add(node, 1);
    for (const term of inequality.terms) this.addNodeWeights(whole, term, depth + 1);
    for (let at = 0; at < whole.size; at++) {
      sum.add(whole.indices[at], (whole.values[whole.indices[at]] + 1) >> 1);
    }
  }

  private reserve(size: number): void {
    const needed = Math.max(size, this.instance.core.size);
    if (needed <= this.capacity) return;
    this.capacity = 2 * needed;
    this.sums.length = 0;
    this.exempt = new Marks(this.capacity);
  }

  private emptySum(depth: number): SparseSum {
    const sum = (this.sums[depth] ??= new SparseSum(this.capacity));
    sum.clear();
    return sum;
  }
}
