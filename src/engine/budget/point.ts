import { SparseSum } from "../../graph/sparse-sum";
import { isFractional } from "../tolerances";
import type { ColumnGraph, Columns } from "./columns";
import type { Row } from "./rows";

const sums = new WeakMap<Columns, SparseSum>();

/** A solution of the LP. */
export class Point {
  /** The edges' columns that are above 0. */
  readonly support: ColumnGraph;
  readonly fractional: readonly number[];
  private readonly sum: SparseSum;

  /** `x` is by column, and above 0 for `positive` alone. */
  constructor(
    readonly columns: Columns,
    readonly x: Float64Array,
    positive: readonly number[],
  ) {
    this.support = columns.graphOf(positive);
    this.fractional = positive.filter((column) => isFractional(x[column]));
    this.sum = sums.get(columns) ?? new SparseSum(columns.count);
    sums.set(columns, this.sum);
  }

  /** The row's coefficients on the support, until the next call. */
  termsOf(row: Row): SparseSum {
    this.sum.clear();
    row.addTo(this.sum, 1, this.support);
    return this.sum;
  }

  shortfall(row: Row): number {
    const { indices, values, size } = this.termsOf(row);
    let short = row.rhs;
    for (let at = 0; at < size; at++) short -= values[indices[at]] * this.x[indices[at]];
    return short;
  }

  /** The prizes that are protected to some extent and not safe: the neediest first, then by extent. */
  claims(least: number): number[] {
    const { prizes, safe, offer } = this.columns.choices;
    const { paths } = offer.problem;
    return prizes
      .filter((node) => this.x[node] > least && !safe.has(node))
      .sort((a, b) => paths[b] - paths[a] || this.x[b] - this.x[a]);
  }
}
