/** The mean gain in the bound for each unit that an edge was moved, toward 0 or toward 1. */
export class PseudoCosts {
  private readonly sums = new Map<number, { total: number; count: number }>();
  private readonly all = { total: 0, count: 0 };

  record(edge: number, gain: number): void {
    const own = this.sums.get(edge) ?? { total: 0, count: 0 };
    this.sums.set(edge, own);
    for (const sum of [own, this.all]) {
      sum.total += gain;
      sum.count++;
    }
  }

  knows(edge: number): boolean {
    return this.sums.has(edge);
  }

  /** For an edge that is not known yet, the mean over all edges times `relativeCost`. */
  estimate(edge: number, relativeCost: number): number {
    const own = this.sums.get(edge);
    return own
      ? own.total / own.count
      : relativeCost * (this.all.count > 0 ? this.all.total / this.all.count : 1);
  }
}
