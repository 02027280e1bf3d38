const SLOT_BITS = 18;
/** Knuth's multiplicative hash. */
const SCATTER = 0x9e3779b1;

const slotOf = (key: number): number => Math.imul(key, SCATTER) >>> (32 - SLOT_BITS);

/** Dear costs, in a table of fixed size where a later pair takes the slot of an earlier one. */
export class RecentCosts {
  /** No pair has the key 0, since its nodes differ. */
  private readonly keys = new Int32Array(2 ** SLOT_BITS);
  private readonly costs = new Float64Array(2 ** SLOT_BITS);

  constructor(
    private readonly workOut: (u: number, v: number) => number,
    private readonly nodeCount: number,
  ) {}

  has(a: number, b: number): boolean {
    const key = this.keyOf(a, b);
    return this.keys[slotOf(key)] === key;
  }

  costOf(a: number, b: number): number {
    const key = this.keyOf(a, b);
    const slot = slotOf(key);
    if (this.keys[slot] !== key) {
      this.costs[slot] = this.workOut(Math.min(a, b), Math.max(a, b));
      this.keys[slot] = key;
    }
    return this.costs[slot];
  }

  private keyOf(a: number, b: number): number {
    return Math.min(a, b) * this.nodeCount + Math.max(a, b);
  }
}
