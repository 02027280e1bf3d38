import { linkOf, partCount, type IndexedGraph } from "./indexed-graph";

/** Which parts are down. A link in two failed groups stays down until both are restored. */
export class Outage {
  /** The failures in force, oldest first. */
  readonly failed: number[] = [];
  private readonly causes: Int32Array;

  constructor(
    private readonly graph: IndexedGraph,
    failed: readonly number[] = [],
  ) {
    this.causes = new Int32Array(partCount(graph));
    for (const part of failed) this.fail(part);
  }

  fail(part: number): void {
    this.failed.push(part);
    this.count(part, 1);
  }

  /** Undoes the latest failures. */
  restore(howMany = 1): void {
    for (const part of this.failed.splice(this.failed.length - howMany)) this.count(part, -1);
  }

  isDown(part: number): boolean {
    return this.causes[part] > 0;
  }

  /** Both its link and the site that it leads to are up. */
  isOpen(arc: number): boolean {
    return this.causes[linkOf(this.graph, arc)] === 0 && this.causes[this.graph.head[arc]] === 0;
  }

  private count(part: number, change: number): void {
    const { groups, firstGroup } = this.graph;
    this.causes[part] += change;
    if (part < firstGroup) return;
    for (const link of groups[part - firstGroup].links) this.causes[link] += change;
  }
}
