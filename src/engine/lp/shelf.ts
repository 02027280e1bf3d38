import type { Line } from "./tableau";

/** Rows filed by their columns. Most columns are at 0, so a point is held against thousands of rows quickly. */
export class Shelf<Own extends Line> {
  readonly lines: Own[] = [];
  /** Entries looked at so far. */
  work = 0;
  /** By column: places in `lines`, each as often as its coefficient. `falling` has the negative ones. */
  private readonly rising: number[][];
  private readonly falling: number[][];
  /** By row, at the point `seen`. */
  private readonly shortfall: number[] = [];
  private readonly seen: Float64Array;

  constructor(columnCount: number, lines: readonly Own[]) {
    this.rising = Array.from({ length: columnCount }, () => []);
    this.falling = Array.from({ length: columnCount }, () => []);
    this.seen = new Float64Array(columnCount);
    for (const line of lines) this.add(line);
  }

  /** Its coefficients must be whole. */
  add(line: Own): void {
    const { columns, values } = line;
    const place = this.lines.push(line) - 1;
    let shortfall = line.rhs;
    columns.forEach((column, at) => {
      const places = (values[at] > 0 ? this.rising : this.falling)[column];
      for (let left = Math.abs(values[at]); left > 0; left--) places.push(place);
      shortfall -= values[at] * this.seen[column];
    });
    this.shortfall.push(shortfall);
  }

  /** Up to `most` of the rows that fall short by more than `tolerance`, the deepest first. */
  violatedBy(x: Float64Array, tolerance: number, most: number): Own[] {
    const { shortfall, seen, lines } = this;
    for (let column = 0; column < x.length; column++) {
      const step = x[column] - seen[column];
      if (Math.abs(step) < 1e-12) continue;
      seen[column] = x[column];
      const rising = this.rising[column];
      for (let at = 0; at < rising.length; at++) shortfall[rising[at]] -= step;
      for (const place of this.falling[column]) shortfall[place] += step;
      this.work += rising.length;
    }
    const found: Own[] = [];
    const depths: number[] = [];
    for (let place = 0; place < lines.length; place++) {
      if (shortfall[place] <= tolerance) continue;
      const depth = depthOf(lines[place], shortfall[place]);
      if (found.length === most && depth <= depths[most - 1]) continue;
      let at = Math.min(found.length, most - 1);
      for (; at > 0 && depths[at - 1] < depth; at--) {
        found[at] = found[at - 1];
        depths[at] = depths[at - 1];
      }
      found[at] = lines[place];
      depths[at] = depth;
    }
    return found;
  }
}

/** About the square of the distance from the point to the row. */
export const depthOf = ({ columns }: Line, shortfall: number): number =>
  (shortfall * shortfall) / (columns.length + 1);
