/**
 * The LP by the proximal method of multipliers, one row at a time (Hildreth). A pass costs only the
 * entries of the rows, where the simplex method takes seconds on a city. Its point is never exact,
 * but any prices give a true bound, and a blurred point is cut by better rows than a vertex is.
 */
import { FREE } from "../lp/domain";
import type { Random } from "../random";
import { type ArcRow, keyOf, movedRow, type PricedRow } from "./rows";

/** A reduced cost the size of an average edge moves a column by this much in one step. */
const STRIDE = 2;
const PASSES = 2;
/** A row goes after so many rounds with no price. */
const PATIENCE = 2;
/** A column is left out of a round if one step would take it this far below 0. */
const FAR = 0.4;

interface Held {
  readonly row: ArcRow;
  price: number;
  idle: number;
}

interface Matrix {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  readonly rhs: Float64Array;
}

export class SmoothLp {
  y: Float64Array;
  private rows = new Map<number, Held>();

  constructor(
    private cost: Float64Array,
    private readonly typicalCost: number,
    private readonly random: Random,
  ) {
    this.y = new Float64Array(cost.length);
  }

  get prices(): PricedRow[] {
    return [...this.rows.values()]
      .filter(({ price }) => price > 0)
      .map(({ row, price }) => ({ row, price }));
  }

  /** False if it has the row already. */
  add(row: ArcRow, price = 0): boolean {
    const key = keyOf(row);
    const known = this.rows.get(key);
    if (known) known.price += price;
    else this.rows.set(key, { row, price, idle: 0 });
    return !known;
  }

  /** Carries the point and the prices over to the columns of a smaller graph. */
  moveTo(cost: Float64Array, columnOf: Int32Array): void {
    const [rows, y] = [this.rows, this.y];
    this.cost = cost;
    this.y = new Float64Array(cost.length);
    columnOf.forEach((column, old) => column >= 0 && (this.y[column] = y[old]));
    this.rows = new Map();
    for (const { row, price } of rows.values())
      this.add(
        movedRow(row, (old) => columnOf[old]),
        price,
      );
  }

  solve(fixed: Int8Array, steps: number): void {
    const { y } = this;
    const rows = [...this.rows.values()];
    const stride = STRIDE / this.typicalCost;
    // Where each column would go in one step, before it is held between 0 and 1.
    const target = this.cost.map((cost, column) => y[column] - stride * cost);
    for (const { row, price } of rows) {
      for (let at = 0; price > 0 && at < row.columns.length; at++)
        target[row.columns[at]] += stride * price * row.values[at];
    }
    const isIn = Uint8Array.from(fixed, (value, column) =>
      Number(value === FREE && target[column] > -FAR * STRIDE),
    );
    const matrix = matrixOf(rows, isIn, fixed);
    const prices = Float64Array.from(rows, ({ price }) => price * stride);
    const order = Int32Array.from(rows.keys());
    for (let step = 0; step < steps; step++) {
      for (let at = order.length - 1; step % 4 === 0 && at > 0; at--) {
        const other = Math.floor(this.random() * (at + 1));
        const row = order[at];
        order[at] = order[other];
        order[other] = row;
      }
      for (let pass = 0; pass < PASSES; pass++) meetRows(matrix, order.reverse(), prices, target);
      for (let column = 0; column < y.length; column++) {
        const next = isIn[column] ? Math.max(0, Math.min(1, target[column])) : 0;
        target[column] += next - y[column];
        y[column] = next;
      }
    }
    rows.forEach((held, at) => {
      held.price = prices[at] / stride;
      held.idle = prices[at] > 0 ? 0 : held.idle + 1;
      if (held.idle >= PATIENCE) this.rows.delete(keyOf(held.row));
    });
  }
}

/** A row that would have no way to be met brings its columns in, however dear. */
function matrixOf(rows: readonly Held[], isIn: Uint8Array, fixed: Int8Array): Matrix {
  let size = 0;
  for (const { row } of rows) {
    const { columns, values, rhs } = row;
    let most = 0;
    for (let at = 0; at < columns.length; at++)
      if (values[at] > 0) most += isIn[columns[at]] * values[at];
    if (most < rhs) for (const column of columns) isIn[column] = Number(fixed[column] === FREE);
    size += columns.length;
  }
  const starts = new Int32Array(rows.length + 1);
  const matrix = {
    starts,
    columns: new Int32Array(size),
    values: new Float64Array(size),
    rhs: new Float64Array(rows.length),
  };
  let next = 0;
  rows.forEach(({ row: { columns, values, rhs } }, index) => {
    for (let at = 0; at < columns.length; at++) {
      if (!isIn[columns[at]]) continue;
      matrix.columns[next] = columns[at];
      matrix.values[next++] = values[at];
    }
    matrix.rhs[index] = rhs;
    starts[index + 1] = next;
  });
  return matrix;
}

/** Moves each row's price until the row is met exactly, or the price is 0. */
function meetRows(
  { starts, columns, values, rhs }: Matrix,
  order: Int32Array,
  prices: Float64Array,
  target: Float64Array,
): void {
  for (let turn = 0; turn < order.length; turn++) {
    const row = order[turn];
    const first = starts[row];
    const end = starts[row + 1];
    let lack = rhs[row];
    for (let at = first; at < end; at++) {
      const value = target[columns[at]];
      // This holds it between 0 and 1 with no branch to mispredict.
      lack -= values[at] * 0.5 * (Math.abs(value) + 1 - Math.abs(value - 1));
    }
    if (lack <= 1e-9 && prices[row] === 0) continue;
    const reach = -Math.abs(lack);
    let stiffness = 0;
    for (let at = first; at < end; at++)
      stiffness += Number(target[columns[at]] > reach) * values[at] * values[at];
    const change = Math.max(-prices[row], lack / (stiffness || 1));
    prices[row] += change;
    for (let at = first; at < end; at++) target[columns[at]] += change * values[at];
  }
}
