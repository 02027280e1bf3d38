import type { Random } from "../random";
import { type ArcGraph, ROOT } from "./arc-graph";
import { directedCuts, meshCuts, meshNodeCuts } from "./cuts";
import { halfSums } from "./half-sums";
import { type ArcRow, rowOf } from "./rows";

export interface ArcPoint {
  readonly graph: ArcGraph;
  readonly y: Float64Array;
  /** By column, for the whole search. */
  readonly fixed: Int8Array;
  /** The rows of the LP, where the point is a vertex of it. */
  readonly rows: readonly ArcRow[];
  readonly leastViolation: number;
  /** Each arc gets this much room beyond its share, so that of two weak cuts the one with fewer arcs is found. */
  readonly creep: number;
  readonly random: Random;
  readonly checkTime: () => void;
}

export interface ArcSeparator {
  readonly name: string;
  /** Rows that the point is thought to violate. They are valid whether it does or not. */
  readonly separate: (point: ArcPoint) => ArcRow[];
  /** It runs only where those before it find little. */
  readonly isReserve?: boolean;
  /** Where those before it find much, it runs only now and then. */
  readonly isSlow?: boolean;
}

/** What holds at one edge or one node of a design that has no edge to spare. */
function balances({ graph, y, leastViolation }: ArcPoint): ArcRow[] {
  const { paths } = graph;
  const rows: ArcRow[] = [];
  for (let node = 0; node < graph.nodeCount; node++) {
    let [entering, leaving, mesh] = [0, 0, 0];
    for (let slot = graph.start[node]; slot < graph.start[node + 1]; slot++) {
      const arc = graph.out[slot];
      entering += y[arc ^ 1];
      leaving += y[arc];
      mesh += y[graph.mesh(arc)];
    }
    if (entering + leaving + mesh === 0) continue;
    const out = [...graph.arcsFrom(node)];
    const others = (arc: number, columnOf: (other: number) => number): number[] =>
      out.filter((other) => other !== arc).map(columnOf);
    const [treeIn, treeOut, inMesh] = [
      (arc: number): number => arc ^ 1,
      (arc: number): number => arc,
      (arc: number): number => graph.mesh(arc),
    ];
    const isJunction = paths[node] === 0;
    // A tree that enters a junction goes on.
    if (isJunction && entering > leaving + leastViolation)
      rows.push(rowOf("balance", out, out.map(treeIn), 0));
    for (const arc of out) {
      const own = y[graph.mesh(arc)];
      // A node is entered by one tree at most, and by none if it is in the mesh.
      if (entering + own > 1 + leastViolation && (own > 0 || arc === out[0])) {
        rows.push(rowOf("balance", [], [...out.map(treeIn), inMesh(arc)], -1));
      }
      if (isJunction && y[arc ^ 1] > leaving - y[arc] + leastViolation) {
        rows.push(rowOf("balance", others(arc, treeOut), [arc ^ 1], 0));
      }
      if (node === ROOT || paths[node] > 1) continue;
      // The mesh ends nowhere, and a tree starts from it or from another arc.
      if (2 * own > mesh + leastViolation)
        rows.push(rowOf("balance", others(arc, inMesh), [inMesh(arc)], 0));
      if (2 * y[arc] + own > 2 * (entering - y[arc ^ 1]) + mesh - own + 2 * leastViolation) {
        const trees = [...others(arc, treeIn), arc];
        const { columns, values } = rowOf("balance", others(arc, inMesh), [inMesh(arc)], 0);
        rows.push({
          kind: "balance",
          columns: [...columns, ...trees],
          values: [...values, ...trees.map((column) => (column === arc ? -2 : 2))],
          rhs: 0,
        });
      }
    }
  }
  return rows;
}

export const ARC_SEPARATORS: readonly ArcSeparator[] = [
  { name: "balances", separate: balances },
  { name: "directed cuts", separate: directedCuts },
  { name: "mesh cuts", separate: meshCuts },
  { name: "mesh node-cuts", separate: meshNodeCuts, isSlow: true },
  {
    name: "half-sums",
    separate: halfSums,
    isReserve: true,
  },
];
