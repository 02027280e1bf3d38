import type { Selection } from "./selection";

/** Past this many rows, the half that has been idle longest is forgotten. */
const MOST_ROWS = 4000;

/** A design with the cuts that are known of it. They tell at once of most changes that they would break it. */
export class Cover {
  /** The rows that the design has too few edges of, in no order. */
  readonly broken: number[] = [];
  rows: (readonly number[])[] = [];
  /** Entries looked at so far. */
  work = 0;
  /** By row: how many edges the design has beyond those needed. */
  private readonly slack = new Int32Array(MOST_ROWS);
  private readonly placeInBroken = new Int32Array(MOST_ROWS);
  private readonly lastUsed = new Float64Array(MOST_ROWS);
  private readonly rowsOf: (number[] | undefined)[];
  /** By edge: the row that last needed it. */
  private readonly neededBy: Int32Array;

  constructor(readonly design: Selection) {
    this.rowsOf = new Array<number[] | undefined>(design.offer.edgeCount).fill(undefined);
    this.neededBy = new Int32Array(design.offer.edgeCount).fill(-1);
  }

  learn(edges: readonly number[], need: number): void {
    if (this.rows.length >= MOST_ROWS) this.forget();
    this.file(
      edges,
      edges.reduce((count, edge) => count + this.design.has[edge], 0) - need,
      this.work,
    );
  }

  toggle(edge: number): void {
    const { slack, broken, placeInBroken, design } = this;
    const rows = this.rowsOf[edge] ?? [];
    this.work += rows.length;
    if (design.has[edge]) {
      design.remove(edge);
      for (const row of rows) if (slack[row]-- === 0) placeInBroken[row] = broken.push(row) - 1;
      return;
    }
    design.add(edge);
    for (const row of rows) {
      if (++slack[row] !== 0) continue;
      const last = broken.pop() ?? row;
      if (last !== row) broken[(placeInBroken[last] = placeInBroken[row])] = last;
    }
  }

  /** Whether no known cut needs this edge of the design. */
  maySpare(edge: number): boolean {
    const { slack, neededBy } = this;
    if (neededBy[edge] >= 0 && slack[neededBy[edge]] <= 0) return false;
    const rows = this.rowsOf[edge] ?? [];
    let at = 0;
    while (at < rows.length && slack[rows[at]] > 0) at++;
    this.work += at;
    if (at === rows.length) return true;
    this.use((neededBy[edge] = rows[at]));
    return false;
  }

  use(row: number): void {
    this.lastUsed[row] = this.work;
  }

  private file(edges: readonly number[], slack: number, lastUsed: number): void {
    const row = this.rows.push(edges) - 1;
    this.slack[row] = slack;
    this.lastUsed[row] = lastUsed;
    if (slack < 0) this.placeInBroken[row] = this.broken.push(row) - 1;
    for (const edge of edges) (this.rowsOf[edge] ??= []).push(row);
  }

  private forget(): void {
    for (const edge of this.design.edges)
      if (this.neededBy[edge] >= 0) this.use(this.neededBy[edge]);
    const kept = this.rows
      .map((edges, row) => ({ edges, slack: this.slack[row], lastUsed: this.lastUsed[row] }))
      .sort((a, b) => b.lastUsed - a.lastUsed)
      .slice(0, MOST_ROWS / 2);
    this.rows = [];
    this.broken.length = 0;
    this.rowsOf.fill(undefined);
    this.neededBy.fill(-1);
    for (const { edges, slack, lastUsed } of kept) this.file(edges, slack, lastUsed);
  }
}
