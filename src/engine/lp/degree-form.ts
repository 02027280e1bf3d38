/**
 * The LP has a column for each node's degree. A row that counts every edge at some nodes can count
 * their degrees instead, which leaves few edges in it and keeps the basis sparse.
 */
import { SparseSum } from "../../graph/sparse-sum";
import type { Inequality } from "../inequalities/inequality";
import type { EdgeGraph } from "../instance/core";
import type { Row } from "./rows";

/** How much of each node's degree stands in for its edges. Any shares give the same inequality. */
export type DegreeShares = ReadonlyMap<number, number>;

export function degreeShares(inequality: Inequality): DegreeShares {
  const shares = new Map<number, number>();
  inequality.addDegreeShares((node, share) => shares.set(node, (shares.get(node) ?? 0) + share));
  return shares;
}

export class DegreeForm {
  private sum = new SparseSum(0);

  /** What is left of the row's coefficients on a graph of the core's last edges, by their ids. */
  remainder(row: Row, shares: DegreeShares, { start, arcEdge, ids }: EdgeGraph): SparseSum {
    const end = ids[ids.length - 1] + 1;
    if (this.sum.capacity < end) this.sum = new SparseSum(2 * end);
    const { sum } = this;
    sum.clear();
    for (let at = row.edges.length - 1; at >= 0 && row.edges[at] >= ids[0]; at--) {
      sum.add(row.edges[at], row.coefficients[at]);
    }
    for (const [node, share] of shares) {
      for (let arc = start[node]; arc < start[node + 1]; arc++) sum.add(ids[arcEdge[arc]], -share);
    }
    return sum;
  }
}
