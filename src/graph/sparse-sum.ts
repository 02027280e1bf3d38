/** A vector built by adding to few of its entries, and emptied in time proportional to those. */
export class SparseSum {
  readonly values: Float64Array;
  /** The first `size` entries are the indices that were added to. */
  readonly indices: Int32Array;
  size = 0;
  private readonly listed: Uint8Array;

  constructor(readonly capacity: number) {
    this.values = new Float64Array(capacity);
    this.indices = new Int32Array(capacity);
    this.listed = new Uint8Array(capacity);
  }

  add(index: number, value: number): void {
    if (!this.listed[index]) {
      this.listed[index] = 1;
      this.indices[this.size++] = index;
    }
    this.values[index] += value;
  }

  clear(): void {
    for (let at = 0; at < this.size; at++) {
      this.values[this.indices[at]] = 0;
      this.listed[this.indices[at]] = 0;
    }
    this.size = 0;
  }
}
