import { Marks } from "../../graph/marks";
import { SparseSum } from "../../graph/sparse-sum";
import type { Support } from "./separator";
import type { TightSet } from "./set-family";

/** Two disjoint sets, by their places in a list, and the value of the edges between them. */
export interface SetPair {
  readonly first: number;
  readonly second: number;
  readonly between: number;
}

/** A chain of m tight sets has m³ adjacent pairs of intervals, so each edge remembers only so many sets. */
const SETS_PER_EDGE = 30;

/** Pairs of disjoint, adjacent sets that `isWanted` accepts. The earlier of each is among the first at its edges. */
export function adjacentPairs(
  support: Support,
  sets: readonly TightSet[],
  isWanted: (first: TightSet, second: TightSet, between: number) => boolean,
): SetPair[] {
  const { arcEdge, arcHead, weight, u } = support;
  /** The earlier sets that each edge leaves, toward its one end and toward the other. */
  const leaving = new Int32Array(2 * support.edgeCount * SETS_PER_EDGE);
  const count = new Int32Array(2 * support.edgeCount);
  const directionOf = (arc: number): number =>
    2 * arcEdge[arc] + (arcHead[arc] === u[arcEdge[arc]] ? 1 : 0);
  const shared = new SparseSum(sets.length);
  const inside = new Marks(support.nodeCount);
  const pairs: SetPair[] = [];
  sets.forEach((set, second) => {
    shared.clear();
    inside.clear();
    inside.addAll(set.nodes);
    const { arcs } = set;
    let hasRoom = true;
    for (let at = 0; at < arcs.length; at++) {
      const direction = directionOf(arcs[at]);
      const facing = (direction ^ 1) * SETS_PER_EDGE;
      for (let slot = facing; slot < facing + count[direction ^ 1]; slot++)
        shared.add(leaving[slot], weight[direction >> 1]);
      hasRoom &&= count[direction] < SETS_PER_EDGE;
    }
    for (let at = 0; hasRoom && at < arcs.length; at++) {
      const direction = directionOf(arcs[at]);
      leaving[direction * SETS_PER_EDGE + count[direction]++] = second;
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
