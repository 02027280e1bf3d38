import type { Graph } from "./graph";

/** The parts of a graph that no single node splits, as they hang from a root. */
export interface Blocks {
  /** The nodes that the root reaches, each before all that hang from it. */
  readonly order: readonly number[];
  /** By node: its place in `order`, or -1. */
  readonly place: Int32Array;
  /** By node: its block on the way to the root. An edge is in that of its later end. */
  readonly blockOf: Int32Array;
  /** By block: its node that is nearest to the root. */
  readonly top: readonly number[];
  /** By block: it is a single edge. */
  readonly isBridge: readonly boolean[];
}

/** By one depth-first search (Tarjan), over the edges that `has` marks, or all. */
export function blocksFrom(graph: Graph, root: number, has?: Uint8Array): Blocks {
  const { nodeCount, start, arcHead, arcEdge } = graph;
  const [place, low, parent, cameBy, blockOf] = [0, 1, 2, 3, 4].map(() =>
    new Int32Array(nodeCount).fill(-1),
  );
  const cursor = start.slice();
  const order = [root];
  place[root] = low[root] = 0;
  for (let node = root; node >= 0;) {
    if (cursor[node] === start[node + 1]) {
      if (node !== root) low[parent[node]] = Math.min(low[parent[node]], low[node]);
      node = parent[node];
      continue;
    }
    const arc = cursor[node]++;
    const next = arcHead[arc];
    if (arcEdge[arc] === cameBy[node] || (has && !has[arcEdge[arc]])) continue;
    if (place[next] >= 0) low[node] = Math.min(low[node], place[next]);
    else {
      place[next] = low[next] = order.push(next) - 1;
      cameBy[next] = arcEdge[arc];
      parent[next] = node;
      node = next;
    }
  }

  const top: number[] = [];
  const isBridge: boolean[] = [];
  for (const node of order.slice(1)) {
    const above = parent[node];
    if (low[node] < place[above]) blockOf[node] = blockOf[above];
    else {
      blockOf[node] = top.push(above) - 1;
      isBridge.push(low[node] > place[above]);
    }
  }
  return { order, place, blockOf, top, isBridge };
}
