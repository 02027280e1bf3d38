/** The rows of the LP. None stores its coefficients, so each can give them for edges outside the LP too. */
import type { SparseSum } from "../../graph/sparse-sum";
import type { ColumnGraph, Columns } from "./columns";

/** Its sum is `rhs` or more. */
export interface Row {
  readonly kind: string;
  readonly rhs: number;
  /** Adds `factor` times its coefficients: of all nodes, of the edges in `among`, and maybe of others. */
  addTo(sum: SparseSum, factor: number, among: ColumnGraph): void;
}

export interface Partition {
  /** The nodes in no part and not removed are one more part, with the root. */
  readonly parts: readonly (readonly number[])[];
  /** One from each part. */
  readonly prizes: readonly number[];
  /** How many edges each of them needs, beside those that are down. */
  readonly need: number;
  readonly removedNodes: readonly number[];
  readonly removedGroups: readonly number[];
  readonly exemptEdges: readonly number[];
}

const REMOVED = -1;

/**
 * After some failures, each part whose prize is protected still has its way to the root:
 * the mesh between the parts ≥ need × the sum of the prizes. With one part it is a cut.
 * If it `countsArcs`, an arc into a part meets the whole need, as a firm edge always does.
 */
export class PartitionRow implements Row {
  readonly rhs = 0;

  constructor(
    readonly kind: string,
    private readonly columns: Columns,
    private readonly partition: Partition,
    private readonly countsArcs = false,
  ) {}

  addTo(sum: SparseSum, factor: number, { graph, columns }: ColumnGraph): void {
    const { parts, prizes, need, removedNodes, removedGroups, exemptEdges } = this.partition;
    const { scratch: partOf, edge, head, isArc, choices } = this.columns;
    const { start, arcHead, arcEdge } = graph;
    const hasExempt = exemptEdges.length > 0 || removedGroups.length > 0;
    for (const node of prizes) sum.add(node, -need * factor);
    for (const node of removedNodes) partOf[node] = REMOVED;
    parts.forEach((part, index) => part.forEach((node) => (partOf[node] = index + 1)));
    for (const part of parts) {
      for (const node of part) {
        for (let slot = start[node]; slot < start[node + 1]; slot++) {
          const other = partOf[arcHead[slot]];
          if (other === REMOVED || other >= partOf[node]) continue;
          const column = columns[arcEdge[slot]];
          const own = edge[column];
          if (isArc[column] && !(this.countsArcs && head[column] === node)) continue;
          if (hasExempt && (exemptEdges.includes(own) || choices.offer.isInAny(own, removedGroups)))
            continue;
          const isWhole = need > 1 && (isArc[column] || choices.offer.isFirm(own));
          sum.add(column, isWhole ? need * factor : factor);
        }
      }
    }
    for (const node of removedNodes) partOf[node] = 0;
    for (const part of parts) for (const node of part) partOf[node] = 0;
  }
}

/** One column is at least another. */
export const implication = (from: number, to: number): Row => ({
  kind: "implication",
  rhs: 0,
  addTo(sum, factor) {
    sum.add(to, factor);
    sum.add(from, -factor);
  },
});

export const portRow = ({ choices }: Columns, node: number): Row => ({
  kind: "port",
  rhs: -choices.portsLeft[node],
  addTo(sum, factor, { graph: { start, arcHead, arcEdge }, columns }) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      if (arcHead[slot] !== choices.offer.root) sum.add(columns[arcEdge[slot]], -factor);
    }
  },
});

/** `scale` times the amounts sum to `scale` times the limit, or more. It must be a power of two, or minus one. */
export const knapsackRow = (
  { choices }: Columns,
  amounts: Float64Array,
  limit: number,
  scale: number,
): Row => ({
  kind: "knapsack",
  rhs: scale * limit,
  addTo(sum, factor, { columns }) {
    for (const each of [choices.prizes, columns]) {
      for (const column of each) {
        if (amounts[column] !== 0) sum.add(column, factor * scale * amounts[column]);
      }
    }
  },
});
