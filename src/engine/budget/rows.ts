/** The rows of the LP. None stores its coefficients, so each can give them for edges outside the LP too. */
import type { SparseSum } from "../../graph/sparse-sum";
import type { Cluster } from "./clusters";
import type { ColumnGraph, Columns } from "./columns";

/** Its sum is `rhs` or more. */
export interface Row {
  readonly kind: string;
  readonly rhs: number;
  /** Adds `factor` times its coefficients: of all nodes, of the edges in `among`, and maybe of others. */
  addTo(sum: SparseSum, factor: number, among: ColumnGraph): void;
}

export interface Cut {
  /** It holds `node`, and not the root. */
  readonly side: readonly number[];
  readonly node: number;
  /** How many edges the node needs out of the side, beside those that are down. */
  readonly need: number;
  readonly removedNodes?: readonly number[];
  readonly removedGroups?: readonly number[];
  readonly exemptEdges?: readonly number[];
}

/**
 * After some failures, a protected node still has its way to the root: the mesh across the cut
 * ≥ need × the node's column, or that of its widest cluster on its side.
 * If it `countsArcs`, an arc into the side meets the whole need, as a firm edge always does.
 */
export class CutRow implements Row {
  readonly rhs = 0;
  readonly claim: number;

  constructor(
    readonly kind: string,
    private readonly columns: Columns,
    private readonly cut: Cut,
    private readonly countsArcs = false,
  ) {
    this.claim = columns.widest(cut.node, cut.side);
  }

  addTo(sum: SparseSum, factor: number, { graph, columns }: ColumnGraph): void {
    const { side, need, removedNodes = [], removedGroups = [], exemptEdges = [] } = this.cut;
    const { scratch: isApart, edge, head, isArc, fork, choices } = this.columns;
    const { start, arcHead, arcEdge } = graph;
    const hasExempt = exemptEdges.length > 0 || removedGroups.length > 0;
    const [failed = NaN] = removedNodes;
    sum.add(this.claim, -need * factor);
    for (const node of removedNodes) isApart[node] = 1;
    for (const node of side) isApart[node] = 1;
    for (const node of side) {
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        if (isApart[arcHead[slot]]) continue;
        const column = columns[arcEdge[slot]];
        const own = edge[column];
        if (isArc[column] && !this.countsArcs) continue;
        if ((isArc[column] || fork[column] === failed) && head[column] !== node) continue;
        if (hasExempt && (exemptEdges.includes(own) || choices.offer.isInAny(own, removedGroups)))
          continue;
        const isWhole = need > 1 && (isArc[column] || choices.offer.isFirm(own));
        sum.add(column, isWhole ? need * factor : factor);
      }
    }
    for (const node of removedNodes) isApart[node] = 0;
    for (const node of side) isApart[node] = 0;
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

/** Some member is protected just if one is in some child. */
export const clusterRows = ({ column, children }: Cluster): Row[] => [
  ...children.map((child) => implication(child, column)),
  {
    kind: "implication",
    rhs: 0,
    addTo(sum, factor) {
      for (const child of children) sum.add(child, factor);
      sum.add(column, -factor);
    },
  },
];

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
