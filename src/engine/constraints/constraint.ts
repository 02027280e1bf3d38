import type { EdgeGraph } from "../instance/core";
import type { Separator } from "../separation/separator";
import type { Obstacle } from "../types";

/** Edges of the core. With an obstacle, no design can exist. */
export interface Repair {
  readonly edges: readonly number[];
  readonly obstacle?: Obstacle;
}

/** One thing that every design must do. The search knows constraints through this alone. */
export interface Constraint {
  /** Whether any design that connects all nodes will do, so that the cheapest tree is optimal. */
  readonly admitsEveryTree: boolean;
  /** They cut off every whole point that breaks it, and as many fractional ones as they can. */
  readonly separators: readonly Separator[];
  holdsFor(design: EdgeGraph): boolean;
  /** Adds edges, until it holds where that can be done. */
  repair(edges: readonly number[]): Repair;
  /**
   * Its obstacle, if it can be why a whole search found no design. The limits on the degrees of
   * `tightNodes` took part in the proof.
   */
  blame?(tightNodes: ReadonlySet<number>): Obstacle;
}

export function repairAll(constraints: readonly Constraint[], edges: readonly number[]): Repair {
  return constraints.reduce<Repair>(
    (repaired, constraint) => (repaired.obstacle ? repaired : constraint.repair(repaired.edges)),
    { edges },
  );
}
