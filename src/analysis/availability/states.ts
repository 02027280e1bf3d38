/** The label of a slot that is empty, or whose part is down. */
export const DOWN = 0;
/** The label of a slot that has reached a goal. */
export const REACHED = 1;
/** Any other slots that are joined to each other share this label, of the lowest of them. */
export const labelOf = (slot: number): number => slot + 2;

/** The ways in which the frontier can be joined up, each once, with its chance. */
export class States {
  count = 0;
  /** State after state, a label for each slot. */
  readonly labels: Uint16Array;
  readonly chances: Float64Array;
  /** Open addressing. Each entry is a state plus 1. */
  private readonly table: Int32Array;
  private mask = 0;

  constructor(
    capacity: number,
    private readonly width: number,
  ) {
    this.labels = new Uint16Array(capacity * width);
    this.chances = new Float64Array(capacity);
    this.table = new Int32Array(tableSize(capacity));
  }

  /** Empties it, to take up to `most` states. */
  clear(most: number): void {
    this.count = 0;
    this.mask = tableSize(most) - 1;
    this.table.fill(0, 0, this.mask + 1);
  }

  /** Answers with the state's number. */
  add(state: Uint16Array, chance: number): number {
    const { labels, table, width, mask } = this;
    let hash = 0;
    for (let slot = 0; slot < width; slot++) hash = Math.imul(hash ^ state[slot], 0x9e3779b1) + 1;
    let place = (hash ^ (hash >>> 15)) & mask;
    for (; table[place] !== 0; place = (place + 1) & mask) {
      const known = table[place] - 1;
      let slot = 0;
      while (slot < width && labels[known * width + slot] === state[slot]) slot++;
      if (slot < width) continue;
      this.chances[known] += chance;
      return known;
    }
    for (let slot = 0; slot < width; slot++) labels[this.count * width + slot] = state[slot];
    this.chances[this.count] = chance;
    table[place] = ++this.count;
    return this.count - 1;
  }
}

const tableSize = (states: number): number => 2 ** Math.ceil(Math.log2(2 * states));
