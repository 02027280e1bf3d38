import { FREE } from "../lp/domain";
import type { Lp, LpStatus } from "../lp/highs-lp";
import { type Patience, PooledRows, setFixings } from "../lp/pooled-lp";
import { VIOLATION } from "../tolerances";
import { type ArcRow, type PricedRow, shortfall } from "./rows";

/** Costs are scaled so that a design costs about this much, which dwarfs the LP's tolerances. */
const DESIGN_COST = 2 ** 20;
const PATIENCE: Patience = { lp: 3, pool: 200 };

/** The exact LP over the columns that are free when it is made, and the pool of its idle rows. */
export class SimplexLp {
  private readonly placeOf: Int32Array;
  private readonly columns: number[];
  private readonly bounds: Int8Array;
  private readonly scale: number;
  private readonly pooled: PooledRows<ArcRow>;

  constructor(
    readonly lp: Lp,
    cost: Float64Array,
    fixed: Int8Array,
    designCost: number,
  ) {
    this.columns = [...cost.keys()].filter((column) => fixed[column] === FREE);
    this.placeOf = new Int32Array(cost.length).fill(-1);
    this.columns.forEach((column, place) => (this.placeOf[column] = place));
    this.bounds = new Int8Array(cost.length).fill(FREE);
    this.pooled = new PooledRows(lp, PATIENCE);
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
    return this.pooled.inLp;
  }

  add(rows: readonly ArcRow[]): void {
    this.pooled.add(rows, ({ columns, values }, visit) =>
      columns.forEach((column, at) => {
        if (this.placeOf[column] >= 0) visit(this.placeOf[column], values[at]);
      }),
    );
  }

  /** It may stop once its value is above `cutoff`. */
  solve(fixed: Int8Array, cutoff: number, seconds: number, iterations = Infinity): LpStatus {
    setFixings(this.lp, this.columns, this.bounds, fixed);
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
    return this.pooled.exchange(
      (row) => shortfall(row, y) < -1e-4,
      (row) => shortfall(row, y) > VIOLATION,
    );
  }

  private priced(duals: ArrayLike<number>): PricedRow[] {
    return this.rows.flatMap((row, index) =>
      duals[index] > 0 ? { row, price: duals[index] / this.scale } : [],
    );
  }
}
