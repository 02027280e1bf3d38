/**
 * The pivots of a dual simplex for few columns and many rows. A vertex is as many tight constraints as
 * there are free columns, each in a slot: a column at a bound, or a row. The tableau gives each other
 * column in terms of the slots. It holds no row, so a row costs nothing until it is violated.
 */

/** A sum over columns that must be at least `rhs`. */
export interface Line {
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly rhs: number;
  /** Its slot, or `NONE`. */
  slot: number;
}

/** The tight rows, and as many columns that they determine. */
export interface Vertex<Own> {
  readonly lines: readonly Own[];
  readonly basics: readonly number[];
}

export const NONE = -1;

const LEAST_PIVOT = 1e-7;
const ZERO = 1e-11;

export class Tableau<Own extends Line> {
  /** By column. */
  readonly x: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly slotOf: Int32Array;
  /** The columns that the slots determine. One with neither a slot nor a place here was fixed at the start. */
  readonly basics: number[] = [];
  /** By slot: its row, and what the objective gains for each unit by which the slot rises. */
  readonly lineIn: (Own | null)[] = [];
  readonly price: Float64Array;
  objective = 0;
  /** Since the start. */
  pivots = 0;
  /** Entries worked out so far. */
  work = 0;
  private width = 0;
  private readonly placeOf: Int32Array;
  private readonly columnIn: Int32Array;
  /** By slot: 1 if it can rise, -1 if it can fall, and 0 if it is fixed. */
  private readonly freedom: Int8Array;
  /** By place in `basics`, and then by slot. */
  private matrix = new Float64Array(0);
  /** By slot: the constraint that is to become tight. */
  private readonly entry: Float64Array;

  /** Prices may have the wrong sign by `tolerance`, which leaves a choice among the pivots. */
  constructor(
    private readonly cost: Float64Array,
    private readonly tolerance: number,
  ) {
    const { length } = cost;
    this.x = new Float64Array(length);
    this.lower = new Float64Array(length);
    this.upper = new Float64Array(length);
    this.price = new Float64Array(length);
    this.entry = new Float64Array(length);
    this.slotOf = new Int32Array(length).fill(NONE);
    this.placeOf = new Int32Array(length).fill(NONE);
    this.columnIn = new Int32Array(length);
    this.freedom = new Int8Array(length);
  }

  vertex(): Vertex<Own> {
    return { lines: this.lineIn.filter((line) => line !== null), basics: [...this.basics] };
  }

  /** Starts afresh, under the present bounds, from a vertex that was dual feasible. */
  start({ lines, basics }: Vertex<Own>): void {
    const { x, lower, upper, cost, entry, columnIn, price, lineIn, slotOf } = this;
    for (const line of lines) line.slot = NONE;
    for (const line of lineIn) if (line) line.slot = NONE;
    this.basics.length = lineIn.length = this.width = 0;
    this.placeOf.fill(NONE);
    slotOf.fill(NONE);
    x.set(lower);
    const open = (column: number): void => {
      price[this.width] = cost[column];
      lineIn.push(null);
      this.seatColumn(column, this.width++, 1);
    };
    basics.forEach(open);
    for (let column = 0; column < x.length; column++) {
      if (lower[column] < upper[column] && slotOf[column] === NONE) open(column);
    }
    for (const line of lines) {
      this.express(line);
      let best = NONE;
      for (let slot = 0, largest = LEAST_PIVOT; slot < basics.length; slot++) {
        if (columnIn[slot] === NONE || Math.abs(entry[slot]) <= largest) continue;
        best = slot;
        largest = Math.abs(entry[slot]);
      }
      if (best !== NONE) this.seatLine(line, best);
    }
    for (const { slot } of lines) if (slot !== NONE && price[slot] < 0) price[slot] = 0;
    this.pivots = 0;
    this.settle();
  }

  /** Whether each column that was fixed at the start is still fixed there. */
  suitsBounds(): boolean {
    const { x, lower, upper, slotOf, placeOf } = this;
    for (let column = 0; column < x.length; column++) {
      if (slotOf[column] !== NONE || placeOf[column] !== NONE) continue;
      if (lower[column] !== x[column] || upper[column] !== x[column]) return false;
    }
    return true;
  }

  /** After a change of bounds: puts each column in a slot at the bound that its price asks for. */
  settle(): void {
    const { x, lower, upper, price, freedom, columnIn, basics, matrix, width, tolerance } = this;
    for (let slot = 0; slot < width; slot++) {
      const column = columnIn[slot];
      if (column === NONE) continue;
      const isUp = price[slot] < (x[column] > 0.5 ? tolerance : -tolerance);
      const bound = isUp ? upper[column] : lower[column];
      freedom[slot] = lower[column] === upper[column] ? 0 : isUp ? -1 : 1;
      const step = bound - x[column];
      if (step === 0) continue;
      x[column] = bound;
      for (let at = 0; at < basics.length; at++) x[basics[at]] += step * matrix[at * width + slot];
    }
    this.objective = 0;
    for (let column = 0; column < x.length; column++)
      this.objective += this.cost[column] * x[column];
  }

  shortfall({ columns, values, rhs }: Line): number {
    const { x } = this;
    let left = rhs;
    for (let at = 0; at < columns.length; at++) left -= values[at] * x[columns[at]];
    return left;
  }

  /** Makes a violated row tight. False if the tight rows and the bounds rule that out. */
  enforceLine(line: Own): boolean {
    this.express(line);
    const slot = this.cheapestSlot(1);
    if (slot !== NONE) this.seatLine(line, slot);
    return slot !== NONE;
  }

  /** The same for a basic column that is past a bound. */
  enforceBound(column: number): boolean {
    const { x, lower, upper, width, basics, placeOf, matrix, entry } = this;
    const isBelow = x[column] < lower[column];
    const bound = isBelow ? lower[column] : upper[column];
    const place = placeOf[column];
    for (let slot = 0; slot < width; slot++) entry[slot] = matrix[place * width + slot];
    const slot = this.cheapestSlot(isBelow ? 1 : -1);
    if (slot === NONE) return false;
    const last = basics.length - 1;
    matrix.copyWithin(place * width, last * width, (last + 1) * width);
    placeOf[(basics[place] = basics[last])] = place;
    placeOf[column] = NONE;
    basics.pop();
    this.pivot(slot, bound - x[column]);
    x[column] = bound;
    this.seatColumn(column, slot, lower[column] === upper[column] ? 0 : isBelow ? 1 : -1);
    return true;
  }

  /** After a constraint could not be enforced: the multiplier of a slot's row in the proof of that. */
  share(slot: number): number {
    return Math.abs(this.entry[slot]);
  }

  private seatColumn(column: number, slot: number, freedom: number): void {
    this.columnIn[slot] = column;
    this.slotOf[column] = slot;
    this.freedom[slot] = freedom;
  }

  private seatLine(line: Own, slot: number): void {
    this.pivot(slot, this.shortfall(line));
    this.lineIn[slot] = line;
    this.freedom[slot] = 1;
    line.slot = slot;
  }

  private express({ columns, values }: Line): void {
    const { entry, matrix, slotOf, placeOf, width } = this;
    entry.fill(0, 0, width);
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      const value = values[at];
      if (slotOf[column] !== NONE) entry[slotOf[column]] += value;
      if (placeOf[column] === NONE) continue;
      for (let slot = 0, first = placeOf[column] * width; slot < width; slot++)
        entry[slot] += value * matrix[first + slot];
    }
  }

  /** Harris's ratio test: of the slots that move the entry this way at about the least price, the steepest. */
  private cheapestSlot(direction: number): number {
    const { entry, width, price, freedom, tolerance } = this;
    let most = Infinity;
    for (let slot = 0; slot < width; slot++) {
      const slope = direction * freedom[slot] * entry[slot];
      if (slope <= LEAST_PIVOT) continue;
      const ratio = (Math.max(0, freedom[slot] * price[slot]) + tolerance) / slope;
      if (ratio < most) most = ratio;
    }
    let best = NONE;
    for (let slot = 0, steepest = LEAST_PIVOT; slot < width; slot++) {
      const slope = direction * freedom[slot] * entry[slot];
      if (slope <= steepest || (freedom[slot] * price[slot]) / slope > most) continue;
      best = slot;
      steepest = slope;
    }
    if (best !== NONE && freedom[best] * price[best] < 0) price[best] = 0;
    return best;
  }

  /** Changes the entry by moving one slot, which it then stands in for. The caller seats it there. */
  private pivot(slot: number, change: number): void {
    this.vacate(slot);
    const { x, matrix, basics, entry, width } = this;
    const step = change / entry[slot];
    for (let at = 0; at < basics.length; at++) {
      const slope = matrix[at * width + slot];
      if (Math.abs(slope) <= ZERO) continue;
      x[basics[at]] += step * slope;
      this.eliminate(matrix, at * width, slot);
    }
    this.objective += step * this.price[slot];
    this.eliminate(this.price, 0, slot);
    this.pivots++;
  }

  private vacate(slot: number): void {
    const { basics, width } = this;
    const line = this.lineIn[slot];
    const column = this.columnIn[slot];
    this.lineIn[slot] = null;
    this.columnIn[slot] = NONE;
    if (line) return void (line.slot = NONE);
    const first = basics.length * width;
    if (this.matrix.length < first + width) {
      const larger = new Float64Array(2 * (first + width));
      larger.set(this.matrix);
      this.matrix = larger;
    }
    this.matrix.fill(0, first, first + width)[first + slot] = 1;
    this.slotOf[column] = NONE;
    this.placeOf[column] = basics.push(column) - 1;
  }

  private eliminate(values: Float64Array, first: number, slot: number): void {
    const { entry, width } = this;
    const factor = values[first + slot] / entry[slot];
    for (let at = 0; at < width; at++) values[first + at] -= factor * entry[at];
    values[first + slot] = factor;
    this.work += width;
  }
}
