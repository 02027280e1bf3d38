import { Coefficients } from "../inequalities/coefficients";
import type { Inequality } from "../inequalities/inequality";
import type { EdgeGraph } from "../instance/core";
import type { Instance } from "../instance/instance";
import { keyWith } from "../random";
import { VIOLATION } from "../tolerances";

/** An inequality with its coefficients on the core. */
export interface Row {
  readonly inequality: Inequality;
  readonly edges: number[];
  readonly coefficients: number[];
  /** The same for rows that agree on the core as it was when they were made. */
  readonly key: number;
  isInLp: boolean;
  /** For how many rounds it has been slack in the LP, or unviolated outside it. */
  idle: number;
}

export interface ViolatedRow {
  readonly row: Row;
  readonly violation: number;
}

export function activity({ edges, coefficients }: Row, x: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < edges.length; at++) sum += coefficients[at] * x[edges[at]];
  return sum;
}

/** A row outside the LP is forgotten after this many rounds without being violated. */
const PATIENCE = 100;

/** Every row that has been in the LP and may be wanted again. */
export class CutPool {
  readonly coefficients: Coefficients;
  private rows: Row[] = [];

  constructor(private readonly instance: Instance) {
    this.coefficients = new Coefficients(instance);
  }

  rowOf(inequality: Inequality): Row {
    const { indices, values, size } = this.coefficients.on(this.instance.core.graph(), inequality);
    const edges: number[] = [];
    const coefficients: number[] = [];
    let key = inequality.rhs;
    for (let at = 0; at < size; at++) {
      edges.push(indices[at]);
      coefficients.push(values[indices[at]] | 0);
      key = keyWith(key, indices[at], coefficients[at]);
    }
    return { inequality, edges, coefficients, key, isInLp: false, idle: 0 };
  }

  keep(row: Row): void {
    this.rows.push(row);
  }

  /** For a row that leaves the LP and is not worth keeping. */
  forget(row: Row): void {
    row.isInLp = false;
    row.idle = PATIENCE;
  }

  /** Gives every row its coefficients on edges that are new to the core. */
  extendTo(newEdges: EdgeGraph): void {
    for (const row of this.rows) {
      const { indices, values, size } = this.coefficients.on(newEdges, row.inequality);
      for (let at = 0; at < size; at++) {
        row.edges.push(newEdges.ids[indices[at]]);
        row.coefficients.push(values[indices[at]] | 0);
      }
    }
  }

  violatedBy(x: Float64Array): ViolatedRow[] {
    const violated: ViolatedRow[] = [];
    this.rows = this.rows.filter((row) => {
      if (row.isInLp) return true;
      const violation = row.inequality.rhs - activity(row, x);
      if (violation <= VIOLATION) return ++row.idle < PATIENCE;
      violated.push({ row, violation });
      return true;
    });
    return violated;
  }
}
