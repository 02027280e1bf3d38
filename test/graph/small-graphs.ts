import fc from "fast-check";
import { Graph } from "../../src/graph/graph";

export function weightedGraph(nodeCount: number, edges: readonly (readonly number[])[]) {
  const [u, v] = [0, 1].map((end) => Int32Array.from(edges, (edge) => edge[end]));
  return new Graph(
    nodeCount,
    u,
    v,
    Float64Array.from(edges, (edge) => edge[2]),
  );
}

export const smallGraphs = fc.integer({ min: 2, max: 7 }).chain((n) =>
  fc
    .array(fc.tuple(fc.nat(n - 1), fc.integer({ min: 1, max: n - 1 }), fc.nat(4)), {
      maxLength: 5 * n,
      size: "max",
    })
    .map((edges) =>
      weightedGraph(
        n,
        edges.map(([u, step, quarters]) => [u, (u + step) % n, quarters / 4]),
      ),
    ),
);

type Weighted = ReturnType<typeof weightedGraph>;

export function cutValue(
  { u, v, weight }: Weighted,
  side: readonly number[],
  removed: readonly number[] = [],
) {
  const crosses = (edge: number) =>
    side.includes(u[edge]) !== side.includes(v[edge]) &&
    !removed.includes(u[edge]) &&
    !removed.includes(v[edge]);
  return weight.reduce((sum, own, edge) => sum + (crosses(edge) ? own : 0), removed.length);
}

/** Every way to put the nodes on one side, on the other or, if they fail, out of the graph. */
export function everyCut(graph: Weighted, nodesFail: boolean) {
  const base = nodesFail ? 3 : 2;
  const nodes = [...Array(graph.nodeCount).keys()];
  return Array.from({ length: base ** graph.nodeCount }, (_, code) => {
    const [side, other, removed] = [0, 1, 2].map((digit) =>
      nodes.filter((node) => Math.floor(code / base ** node) % base === digit),
    );
    return { side, other, value: cutValue(graph, side, removed) };
  });
}
