import { SparseSum } from "../../graph/sparse-sum";
import { FREE } from "../lp/domain";
import type { Lp, LpStatus } from "../lp/highs-lp";
import { type Patience, PooledRows, setFixings } from "../lp/pooled-lp";
import { ROUNDING, VIOLATION } from "../tolerances";
import type { ColumnGraph, Columns } from "./columns";
import { Point } from "./point";
import type { Row } from "./rows";

/** What is minimised: `offset`, and `cost` by column. */
export interface Objective {
  readonly cost: Float64Array;
  readonly offset: number;
  /** About as large as its values. */
  readonly size: number;
}

/** No point within the fixings has a lower value. It holds whatever the tolerances of the LP. */
export interface Bound {
  readonly bound: number;
  /** By column, for those that are live. */
  readonly reducedCosts: Float64Array;
}

/** The objective is scaled to about this much, which dwarfs the LP's tolerances. */
const SCALED_SIZE = 2 ** 20;
const LEAST_GAIN = 1e-7;
const MOST_NEW_COLUMNS = 150;
const PATIENCE: Patience = { lp: 4, pool: 100 };

/** The LP over a few of the columns, the prices of all the others, and the pool of idle rows. */
export class Relaxation {
  /** The columns in the LP, in its order. */
  inLp: number[] = [];
  /** The columns that have not been ruled out for good. */
  live: readonly number[] = [];
  private liveGraph: ColumnGraph;
  private lpGraph: ColumnGraph;
  private readonly placeOf: Int32Array;
  /** By column: how it is fixed in the LP. */
  private readonly bounds: Int8Array;
  private readonly pooled: PooledRows<Row>;
  private readonly sum: SparseSum;
  private readonly scale: number;

  /** The `lasting` rows never leave. */
  constructor(
    readonly lp: Lp,
    private readonly columns: Columns,
    private readonly objective: Objective,
    private readonly lasting: readonly Row[],
  ) {
    lp.priceByDevex();
    this.pooled = new PooledRows(lp, PATIENCE);
    this.placeOf = new Int32Array(columns.count).fill(-1);
    this.bounds = new Int8Array(columns.count).fill(FREE);
    this.sum = new SparseSum(columns.count);
    this.scale = 2 ** Math.round(Math.log2(SCALED_SIZE / objective.size));
    this.liveGraph = this.lpGraph = columns.graphOf([]);
    this.addColumns(columns.sites);
    this.addRows(lasting);
  }

  get rows(): Row[] {
    return this.pooled.inLp;
  }

  /** Those that were found by separation. */
  get cuts(): Row[] {
    return this.rows.slice(this.lasting.length);
  }

  /** Rules out for good the edges' columns that are not among these. */
  keepOnly(live: readonly number[]): void {
    const isLive = new Set(live);
    const stays = (column: number): boolean => column < this.columns.first || isLive.has(column);
    this.lp.deleteColumns(this.inLp.flatMap((column, place) => (stays(column) ? [] : place)));
    for (const column of this.inLp) this.placeOf[column] = -1;
    this.inLp = this.inLp.filter(stays);
    this.inLp.forEach((column, place) => (this.placeOf[column] = place));
    this.lpGraph = this.columns.graphOf(this.inLp);
    this.live = live;
    this.liveGraph = this.columns.graphOf(live);
  }

  addColumns(wanted: readonly number[]): void {
    const added = wanted.filter((column) => this.placeOf[column] < 0);
    if (added.length === 0) return;
    const first = this.inLp.length;
    for (const column of added) this.placeOf[column] = this.inLp.push(column) - 1;
    const among = this.columns.graphOf(added);
    const [rowsOf, valuesOf] = [0, 1].map(() => added.map((): number[] => []));
    this.rows.forEach((row, index) =>
      this.eachEntry(row, among, (place, value) => {
        if (place < first) return;
        rowsOf[place - first].push(index);
        valuesOf[place - first].push(value);
      }),
    );
    const starts = [0];
    for (const { length } of rowsOf) starts.push(starts[starts.length - 1] + length);
    this.lp.addColumns(
      added.map((column) => this.objective.cost[column] * this.scale),
      added.map(() => 0),
      added.map(() => 1),
      { starts, indices: rowsOf.flat(), values: valuesOf.flat() },
    );
    this.lpGraph = this.columns.graphOf(this.inLp);
  }

  addRows(rows: readonly Row[]): void {
    this.pooled.add(rows, (row, visit) => this.eachEntry(row, this.lpGraph, visit));
  }

  /** It may stop once its value is above `cutoff`. */
  solve(fixed: Int8Array, cutoff: number, seconds: number, iterations = Infinity): LpStatus {
    setFixings(this.lp, this.inLp, this.bounds, fixed);
    const objective = (cutoff - this.objective.offset) * this.scale + 1e-5;
    return this.lp.solve({ objective, iterations, seconds });
  }

  value(): number {
    return this.lp.objective() / this.scale + this.objective.offset;
  }

  solution(fixed: Int8Array): Bound & { point: Point } {
    const { columnValues, rowDuals } = this.lp.solution();
    const x = new Float64Array(this.columns.count);
    const positive = this.inLp.filter((_, place) => columnValues[place] > 1e-9);
    for (const column of positive) x[column] = Math.min(1, columnValues[this.placeOf[column]]);
    const prices = rowDuals.map((dual) => dual / this.scale);
    return {
      ...this.boundFrom(prices, fixed, this.objective),
      point: new Point(this.columns, x, positive),
    };
  }

  /** After "infeasible". If its bound is above 0, the columns outside the LP would not help. */
  ray(fixed: Int8Array): Bound {
    const ray = this.lp.dualRay() ?? new Float64Array(this.lp.rowCount);
    const largest = ray.reduce((most, price) => Math.max(most, price), 0) || 1;
    const prices = ray.map((price) => price / largest);
    return this.boundFrom(prices, fixed, null);
  }

  /** Brings in the columns that would lower the bound the most. False if there are none. */
  priceIn({ reducedCosts }: Bound, fixed: Int8Array, isRay = false): boolean {
    const least = LEAST_GAIN / (isRay ? 100 : this.scale);
    const wanted = this.live.filter(
      (column) =>
        reducedCosts[column] < -least && this.placeOf[column] < 0 && fixed[column] === FREE,
    );
    const { cost } = this.columns;
    const merit = (column: number): number => reducedCosts[column] / (cost[column] + least);
    this.addColumns(wanted.sort((a, b) => merit(a) - merit(b)).slice(0, MOST_NEW_COLUMNS));
    return wanted.length > 0;
  }

  /** A row without a price is idle even if it is tight, as those of unprotected nodes all are. */
  exchangeRows(point: Point): Row[] {
    const isBasic = this.lp.basicRows();
    return this.pooled.exchange(
      (_, index) => isBasic[index] && index >= this.lasting.length,
      (row) => point.shortfall(row) > VIOLATION,
    );
  }

  private boundFrom(prices: Float64Array, fixed: Int8Array, objective: Objective | null): Bound {
    const { sum } = this;
    let bound = objective?.offset ?? 0;
    let magnitude = Math.abs(bound);
    sum.clear();
    this.rows.forEach((row, index) => {
      const price = prices[index];
      if (!(price > 0)) return;
      row.addTo(sum, price, this.liveGraph);
      bound += price * row.rhs;
      magnitude += price * Math.max(1, Math.abs(row.rhs));
    });
    const reducedCosts = new Float64Array(this.columns.count);
    for (const column of this.live) {
      const reduced = (reducedCosts[column] = (objective?.cost[column] ?? 0) - sum.values[column]);
      const term = fixed[column] === FREE ? Math.min(0, reduced) : fixed[column] * reduced;
      bound += term;
      magnitude += Math.abs(term);
    }
    return { bound: bound - ROUNDING * magnitude, reducedCosts };
  }

  private eachEntry(
    row: Row,
    among: ColumnGraph,
    visit: (place: number, value: number) => void,
  ): void {
    const { sum } = this;
    sum.clear();
    row.addTo(sum, 1, among);
    for (let at = 0; at < sum.size; at++) {
      const column = sum.indices[at];
      if (this.placeOf[column] >= 0 && sum.values[column] !== 0) {
        visit(this.placeOf[column], sum.values[column]);
      }
    }
  }
}
