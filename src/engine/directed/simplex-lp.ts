import { FREE } from "../lp/domain";
import type { Lp, LpStatus, SparseLines } from "../lp/highs-lp";
import { VIOLATION } from "../tolerances";
import { type ArcRow, type PricedRow, shortfall } from "./rows";

/** Costs are scaled so that a design costs about this much, which dwarfs the LP's tolerances. */
const DESIGN_COST = 2 ** 20;
/** A row leaves the LP after so many rounds of slack, and the pool after so many more. */
const PATIENCE = 3;
const POOL_PATIENCE = 200;

interface Held {
  readonly row: ArcRow;
  idle: number;
}

/** The exact LP over the columns that are free when it is made, and the pool of its idle rows. */
export class SimplexLp {
  private readonly placeOf: Int32Array;
  private readonly columns: number[];
  private readonly bounds: Int8Array;
  private readonly scale: number;
  private held: Held[] = [];
  private pool: Held[] = [];

  constructor(
    readonly lp: Lp,
    cost: Float64Array,
    fixed: Int8Array,
    designCost: number,
  ) {
    this.columns = [...cost.keys()].filter((column) => fixed[column] === FREE);
    this.placeOf = new Int32Array(cost.length).fill(-1);
    this.columns.forEach((column, place) => (this.placeOf[column] = place));
    this.bounds = new Int8Array(this.columns.length).fill(FREE);
    this.scale = 2 ** Math.round(Math.log2(DESIGN_COST / (designCost || 1)));
    const zeros = this.columns.map(() => 0);
    const costs = this.columns.map((column) => cost[column] * this.scale);
    lp.addColumns(
      costs,
      zeros,
      zeros.map(() => 1),
      { starts: [0, ...zeros], indices: [], values: [] },
    );
  }

  get rows(): ArcRow[] {
    return this.held.map(({ row }) => row);
  }

  add(rows: readonly ArcRow[]): void {
    const entries: SparseLines = { starts: [0], indices: [], values: [] };
    for (const row of rows) {
      row.columns.forEach((column, at) => {
        if (this.placeOf[column] < 0) return;
        entries.indices.push(this.placeOf[column]);
        entries.values.push(row.values[at]);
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

  /** It may stop once its value is above `cutoff`. */
  solve(fixed: Int8Array, cutoff: number, seconds: number, iterations = Infinity): LpStatus {
    const changed = [...this.columns.keys()].filter(
      (place) => this.bounds[place] !== fixed[this.columns[place]],
    );
    for (const place of changed) this.bounds[place] = fixed[this.columns[place]];
    this.lp.setBounds(
      changed,
      changed.map((place) => Number(this.bounds[place] === 1)),
      changed.map((place) => Number(this.bounds[place] !== 0)),
    );
    return this.lp.solve({ objective: cutoff * this.scale + 1e-5, iterations, seconds });
  }

  objective(): number {
    return this.lp.objective() / this.scale;
  }

  solution(): { y: Float64Array; prices: PricedRow[] } {
    const { columnValues, rowDuals } = this.lp.solution();
    const y = new Float64Array(this.placeOf.length);
    this.columns.forEach(
      (column, place) => (y[column] = columnValues[place] > 1e-9 ? columnValues[place] : 0),
    );
    return { y, prices: this.priced(rowDuals) };
  }

  /** After "infeasible": prices under which no point within the bounds has a cost of 0 or less. */
  ray(): PricedRow[] {
    return this.priced(this.lp.dualRay() ?? []);
  }

  /** Moves rows that have long been slack to the pool, and takes out of it those that `y` violates. */
  exchangeRows(y: Float64Array): ArcRow[] {
    const violated: ArcRow[] = [];
    this.pool = this.pool.filter((held) => {
      if (shortfall(held.row, y) <= VIOLATION) return ++held.idle < POOL_PATIENCE;
      violated.push(held.row);
      return false;
    });
    const retired: number[] = [];
    this.held = this.held.filter((held, index) => {
      held.idle = shortfall(held.row, y) < -1e-4 ? held.idle + 1 : 0;
      if (held.idle < PATIENCE) return true;
      retired.push(index);
      this.pool.push(held);
      return false;
    });
    this.lp.deleteRows(retired);
    return violated;
  }

  private priced(duals: ArrayLike<number>): PricedRow[] {
    return this.held.flatMap(({ row }, index) =>
      duals[index] > 0 ? { row, price: duals[index] / this.scale } : [],
    );
  }
}
