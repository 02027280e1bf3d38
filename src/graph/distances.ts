import type { Graph } from "./graph";
import { Heap } from "./heap";

export interface Distances {
  /** Infinity where there is no way. */
  readonly distance: Float64Array;
  /** By node: the last edge of its way, or -1. */
  readonly cameBy: Int32Array;
  /** The end at which the search stopped, or -1. */
  readonly end: number;
}

/** Dijkstra's search. `lengthOf` takes an arc's place in the graph, and the node that it leaves. */
export function distancesFrom(
  { nodeCount, start, arcHead, arcEdge }: Graph,
  sources: Iterable<number>,
  lengthOf: (slot: number, from: number) => number,
  isEnd?: (node: number) => boolean,
  furthest = Infinity,
): Distances {
  const distance = new Float64Array(nodeCount).fill(Infinity);
  const cameBy = new Int32Array(nodeCount).fill(-1);
  const heap = new Heap<number>();
  for (const node of sources) heap.push(node, (distance[node] = 0));
  while (heap.size > 0) {
    const reached = heap.leastKey;
    const node = heap.pop() ?? 0;
    if (reached > distance[node]) continue;
    if (isEnd?.(node)) return { distance, cameBy, end: node };
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const next = arcHead[slot];
      const through = reached + lengthOf(slot, node);
      if (through >= distance[next] || through > furthest) continue;
      cameBy[next] = arcEdge[slot];
      heap.push(next, (distance[next] = through));
    }
  }
  return { distance, cameBy, end: -1 };
}

/** The edges of the way to a node, from it backward. */
export function edgesTo({ u, v }: Graph, { cameBy }: Distances, end: number): number[] {
  const edges: number[] = [];
  for (let node = end; cameBy[node] >= 0; node = u[cameBy[node]] + v[cameBy[node]] - node)
    edges.push(cameBy[node]);
  return edges;
}
