/** What the directed search and the search under a budget both do to their LPs. */
import type { Lp, SparseLines } from "./highs-lp";

interface Held<Row> {
  readonly row: Row;
  idle: number;
}

/** A row leaves the LP after so many idle rounds, and the pool after so many more. */
export interface Patience {
  readonly lp: number;
  readonly pool: number;
}

/** The rows of an LP, each of which sums to `rhs` or more, and the pool of those that have left it. */
export class PooledRows<Row extends { readonly rhs: number }> {
  private held: Held<Row>[] = [];
  private pool: Held<Row>[] = [];

  constructor(
    private readonly lp: Lp,
    private readonly patience: Patience,
  ) {}

  /** In the LP's order. */
  get inLp(): Row[] {
    return this.held.map(({ row }) => row);
  }

  add(
    rows: readonly Row[],
    eachEntry: (row: Row, visit: (place: number, value: number) => void) => void,
  ): void {
    const entries: SparseLines = { starts: [0], indices: [], values: [] };
    for (const row of rows) {
      eachEntry(row, (place, value) => {
        entries.indices.push(place);
        entries.values.push(value);
      });
      entries.starts.push(entries.indices.length);
      this.held.push({ row, idle: 0 });
    }
    this.lp.addRows(
      rows.map(({ rhs }) => rhs),
      rows.map(() => Infinity),
      entries,
    );
  }

  /** Moves the rows that have long been idle to the pool, and takes the violated ones out of it. */
  exchange(isIdle: (row: Row, index: number) => boolean, isViolated: (row: Row) => boolean): Row[] {
    const violated: Row[] = [];
    this.pool = this.pool.filter((held) => {
      if (!isViolated(held.row)) return ++held.idle < this.patience.pool;
      violated.push(held.row);
      return false;
    });
    const retired: number[] = [];
    this.held = this.held.filter((held, index) => {
      held.idle = isIdle(held.row, index) ? held.idle + 1 : 0;
      if (held.idle < this.patience.lp) return true;
      retired.push(index);
      this.pool.push(held);
      return false;
    });
    this.lp.deleteRows(retired);
    return violated;
  }
}

/** Fixes the LP's `columns` as is `wanted`, and keeps `current` in step. Both are by column. */
export function setFixings(
  lp: Lp,
  columns: readonly number[],
  current: Int8Array,
  wanted: Int8Array,
): void {
  const [places, lower, upper]: number[][] = [[], [], []];
  columns.forEach((column, place) => {
    if (current[column] === wanted[column]) return;
    current[column] = wanted[column];
    places.push(place);
    lower.push(Number(wanted[column] === 1));
    upper.push(Number(wanted[column] !== 0));
  });
  lp.setBounds(places, lower, upper);
}
