/** The places at which drawn lines end, gathered into meetings of one site at most. */
import { UnionFind } from "../graph/union-find";
import type { Position } from "../network/model";

/** The first spots are the sites, so a meeting's number is a site's if it has one. */
export class Meetings {
  private readonly sets: UnionFind;
  /** By meeting: a line for each end that it holds. */
  private readonly lines: number[][];

  constructor(
    readonly spots: readonly Position[],
    private readonly siteCount: number,
    /** The spots at the two ends of each line. */
    readonly ends: readonly (readonly [number, number])[],
  ) {
    this.sets = new UnionFind(spots.length);
    this.lines = spots.map(() => []);
    ends.forEach((pair, line) => pair.forEach((spot) => this.lines[spot].push(line)));
  }

  of(spot: number): number {
    return this.sets.find(spot);
  }

  hasSite(spot: number): boolean {
    return this.of(spot) < this.siteCount;
  }

  linesAt(spot: number): readonly number[] {
    return this.lines[this.of(spot)];
  }

  linesBetween(a: number, b: number): number[] {
    return this.linesAt(a).filter((line) =>
      this.ends[line].some((spot) => this.of(spot) === this.of(b)),
    );
  }

  /** Whether the two are now one. Two sites never are. */
  join(a: number, b: number): boolean {
    const [kept, joining] = [this.of(a), this.of(b)].sort((one, other) => one - other);
    if (kept === joining) return true;
    if (joining < this.siteCount) return false;
    this.sets.union(kept, joining);
    for (const line of this.lines[joining]) this.lines[kept].push(line);
    return true;
  }
}
