import { Marks } from "../../graph/marks";
import { SparseSum } from "../../graph/sparse-sum";
import type { Support } from "./separator";
import type { TightSet } from "./tight-sets";

/** Two disjoint sets, by their places in a list, and the value of the edges between them. */
export interface SetPair {
  readonly first: number;
  readonly second: number;
  readonly between: number;
}

/** The pairs of disjoint, adjacent sets that `isWanted` accepts. */
export function adjacentPairs(
  support: Support,
  sets: readonly TightSet[],
  isWanted: (first: TightSet, second: TightSet, between: number) => boolean,
): SetPair[] {
  const { arcEdge, arcHead, weight, u } = support;
  /** The earlier sets that each edge leaves, toward its one end and toward the other. */
  const leaving = new Array<number[] | undefined>(2 * support.edgeCount);
  const shared = new SparseSum(sets.length);
  const inside = new Marks(support.nodeCount);
  const pairs: SetPair[] = [];
  sets.forEach((set, second) => {
    shared.clear();
    inside.clear();
    inside.addAll(set.nodes);
    for (const arc of set.arcs) {
      const edge = arcEdge[arc];
      const direction = 2 * edge + Number(arcHead[arc] === u[edge]);
      const facing = leaving[direction ^ 1];
      if (facing) for (const first of facing) shared.add(first, weight[edge]);
      (leaving[direction] ??= []).push(second);
    }
    for (let at = 0; at < shared.size; at++) {
      const first = shared.indices[at];
      const between = shared.values[first];
      if (isWanted(sets[first], set, between) && !inside.hasAny(sets[first].nodes)) {
        pairs.push({ first, second, between });
      }
    }
  });
  return pairs;
}
