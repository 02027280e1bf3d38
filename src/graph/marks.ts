/** A set of small integers that is emptied in constant time. */
export class Marks {
  private readonly stamps: Int32Array;
  private current = 1;

  constructor(size: number) {
    this.stamps = new Int32Array(size);
  }

  clear(): void {
    this.current++;
  }

  add(item: number): void {
    this.stamps[item] = this.current;
  }

  addAll(items: readonly number[]): void {
    for (let at = 0; at < items.length; at++) this.stamps[items[at]] = this.current;
  }

  has(item: number): boolean {
    return this.stamps[item] === this.current;
  }

  hasAny(items: readonly number[]): boolean {
    for (let at = 0; at < items.length; at++) if (this.has(items[at])) return true;
    return false;
  }
}
