import type { Core } from "../instance/core";
import { isFractional } from "../tolerances";

export const FREE = -1;

export interface Fixing {
  readonly edge: number;
  readonly value: 0 | 1;
}

/** Which edges of the core are fixed at 0 or 1, for good or in the current node of the tree. */
export class Domain {
  private readonly global: number[] = [];
  private local: number[] = [];

  constructor(private readonly core: Core) {}

  valueOf(edge: number): number {
    return this.local[edge];
  }

  isRuledOut(edge: number): boolean {
    return this.global[edge] === 0;
  }

  fractionalEdges(x: Float64Array): number[] {
    const edges: number[] = [];
    for (let edge = 0; edge < x.length; edge++) {
      if (isFractional(x[edge]) && this.local[edge] === FREE) edges.push(edge);
    }
    return edges;
  }

  /** Of the edges that are fixed at 1. */
  builtCost(): number {
    return this.core.costOf([...this.local.keys()].filter((edge) => this.local[edge] === 1));
  }

  /** Takes in the edges that are new to the core. */
  grow(): void {
    for (let edge = this.global.length; edge < this.core.size; edge++) {
      this.global.push(this.core.forced[edge] ? 1 : FREE);
      this.local.push(this.global[edge]);
    }
  }

  /** It holds in the current node too, unless that has the edge fixed already. */
  fixForGood({ edge, value }: Fixing): void {
    if (this.global[edge] === FREE) this.global[edge] = value;
    if (this.local[edge] === FREE) this.local[edge] = value;
  }

  fix({ edge, value }: Fixing): void {
    this.local[edge] = value;
  }

  release(edge: number): void {
    this.local[edge] = this.global[edge];
  }

  /** Moves to the node with these fixings. False if they clash with what is fixed for good. */
  enter(fixings: Iterable<Fixing>): boolean {
    this.local = this.global.slice();
    for (const { edge, value } of fixings) {
      if (this.local[edge] === 1 - value) return false;
      this.local[edge] = value;
    }
    return true;
  }
}
