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
  addShares(shares, inequality, 1);
  return shares;
}

function addShares(shares: Map<number, number>, inequality: Inequality, factor: number): void {
  const add = (node: number, share: number): void => {
    shares.set(node, (shares.get(node) ?? 0) + factor * share);
  };
  if (inequality.kind === "fPartition") {
    for (const node of inequality.nodes) add(node, 0.5);
    for (const term of inequality.terms) addShares(shares, term, factor / 2);
  } else if (inequality.kind === "partition" && inequality.parts.length > 3) {
    for (const part of inequality.parts) if (part.length === 1) add(part[0], 0.5);
  }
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
