import type { SparseSum } from "../../graph/sparse-sum";
import type { EdgeGraph } from "../instance/core";
import type { Requirement } from "../instance/requirement";
import type { Coefficients } from "./coefficients";
import type { Inequality, NodeSet, Outline } from "./inequality";

const NONE: readonly never[] = [];

/**
 * (12): half the sum of degree rows, other inequalities and x(e) <= 1 for e in F, rounded up. It is
 * derived as in the proof of Theorem 4, which holds for any valid rows.
 */
export class HalfSum implements Inequality {
  readonly kind = "fPartition";
  readonly rhs: number;
  readonly rank: number;
  readonly parts = NONE;
  readonly removed = NONE;

  constructor(
    requirement: Requirement,
    readonly nodes: NodeSet,
    private readonly terms: readonly Inequality[],
    /** F, as edges of the core. The rows count each of them at least once. */
    private readonly exempt: readonly number[],
  ) {
    const degrees = nodes.reduce((sum, node) => sum + requirement.paths[node], 0);
    const total = terms.reduce((sum, term) => sum + term.rhs, degrees) - exempt.length;
    this.rhs = Math.ceil(total / 2);
    this.rank = 1 + terms.reduce((most, term) => Math.max(most, term.rank), 0);
  }

  addCoefficients(sum: SparseSum, graph: EdgeGraph, scratch: Coefficients): void {
    const whole = scratch.emptySum(this.rank);
    const { start, arcEdge, ids } = graph;
    for (const node of this.nodes) {
      for (let arc = start[node]; arc < start[node + 1]; arc++) whole.add(arcEdge[arc], 1);
    }
    for (const term of this.terms) term.addCoefficients(whole, graph, scratch);
    const { marks } = scratch;
    marks.clear();
    marks.addAll(this.exempt);
    for (let at = 0; at < whole.size; at++) {
      const edge = whole.indices[at];
      const isExempt = ids[edge] >= 0 && marks.has(ids[edge]);
      const half = (whole.values[edge] + (isExempt ? 0 : 1)) >> 1;
      if (half > 0) sum.add(edge, half);
    }
  }

  addNodeWeights(sum: SparseSum, scratch: Coefficients): void {
    const whole = scratch.emptySum(this.rank);
    for (const node of this.nodes) whole.add(node, 1);
    for (const term of this.terms) term.addNodeWeights(whole, scratch);
    for (let at = 0; at < whole.size; at++) {
      sum.add(whole.indices[at], (whole.values[whole.indices[at]] + 1) >> 1);
    }
  }

  addDegreeShares(add: (node: number, share: number) => void): void {
    for (const node of this.nodes) add(node, 0.5);
    for (const term of this.terms) term.addDegreeShares((node, share) => add(node, share / 2));
  }

  outline(): Outline {
    const terms = this.terms.map((term) => term.outline());
    return {
      parts: [...terms.flatMap(({ parts }) => parts), ...this.nodes.map((node) => [node])],
      removed: terms.flatMap(({ removed }) => removed),
      groups: terms.flatMap(({ groups }) => groups),
      exempt: [...this.exempt, ...terms.flatMap(({ exempt }) => exempt)],
    };
  }
}
