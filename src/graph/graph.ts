const UNWEIGHTED = new Float64Array(0);

/**
 * An undirected multigraph in flat arrays. The arcs of node v are `start[v]` to `start[v + 1]`. It is a
 * class so that all graphs have one shape, which keeps the loops over them compiled.
 */
export class Graph {
  readonly edgeCount: number;
  readonly start: Int32Array;
  readonly arcHead: Int32Array;
  readonly arcEdge: Int32Array;

  constructor(
    readonly nodeCount: number,
    readonly u: Int32Array,
    readonly v: Int32Array,
    readonly weight: Float64Array = UNWEIGHTED,
  ) {
    this.edgeCount = u.length;
    this.start = arcStarts(nodeCount, u, v);
    this.arcHead = new Int32Array(2 * u.length);
    this.arcEdge = new Int32Array(2 * u.length);
    const next = this.start.slice();
    for (let edge = 0; edge < u.length; edge++) {
      this.arcHead[next[u[edge]]] = v[edge];
      this.arcEdge[next[u[edge]]++] = edge;
      this.arcHead[next[v[edge]]] = u[edge];
      this.arcEdge[next[v[edge]]++] = edge;
    }
  }
}

/** Where each node's arcs begin, with an arc at each end of every edge. */
export function arcStarts(nodeCount: number, u: Int32Array, v: Int32Array): Int32Array {
  const start = new Int32Array(nodeCount + 1);
  for (let edge = 0; edge < u.length; edge++) {
    start[u[edge] + 1]++;
    start[v[edge] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) start[node + 1] += start[node];
  return start;
}

export function weightedDegrees(graph: Graph): Float64Array {
  const degree = new Float64Array(graph.nodeCount);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    degree[graph.u[edge]] += graph.weight[edge];
    degree[graph.v[edge]] += graph.weight[edge];
  }
  return degree;
}

/** One node for each group. Edges inside a group vanish, and parallel edges add up. */
export function contract(graph: Graph, groups: readonly (readonly number[])[]): Graph {
  const groupOf = new Int32Array(graph.nodeCount).fill(-1);
  groups.forEach((members, group) => members.forEach((node) => (groupOf[node] = group)));
  const u = new Int32Array(graph.edgeCount);
  const v = new Int32Array(graph.edgeCount);
  const weight = new Float64Array(graph.edgeCount);
  const edgeTo = new Int32Array(groups.length).fill(-1);
  let count = 0;
  groups.forEach((members, group) => {
    const firstEdge = count;
    for (const node of members) {
      for (let arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
        const other = groupOf[graph.arcHead[arc]];
        if (other <= group) continue;
        if (edgeTo[other] < firstEdge) {
          u[count] = group;
          v[count] = other;
          edgeTo[other] = count++;
        }
        weight[edgeTo[other]] += graph.weight[graph.arcEdge[arc]];
      }
    }
  });
  return new Graph(
    groups.length,
    u.subarray(0, count),
    v.subarray(0, count),
    weight.subarray(0, count),
  );
}

/** All nodes, each next one a neighbour of the latest that still has any, heaviest edge first. */
export function depthFirstOrder(graph: Graph, weight: Float64Array): Int32Array {
  const order = new Int32Array(graph.nodeCount);
  const seen = new Uint8Array(graph.nodeCount);
  const stack: number[] = [];
  let size = 0;
  for (let root = 0; root < graph.nodeCount; root++) {
    for (let next = seen[root] ? -1 : root; next >= 0;) {
      seen[next] = 1;
      order[size++] = next;
      stack.push(next);
      for (next = -1; next < 0 && stack.length > 0;) {
        const node = stack[stack.length - 1];
        let heaviest = 0;
        for (let arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
          if (seen[graph.arcHead[arc]] || weight[graph.arcEdge[arc]] <= heaviest) continue;
          heaviest = weight[graph.arcEdge[arc]];
          next = graph.arcHead[arc];
        }
        if (next < 0) stack.pop();
      }
    }
  }
  return order;
}
