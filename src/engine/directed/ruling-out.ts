import { distancesFrom } from "../../graph/distances";
import { FREE } from "../lp/domain";
import { type ArcGraph, ROOT } from "./arc-graph";
import type { ArcBound } from "./rows";

/**
 * The free columns that no design below the cutoff has. Beside a column's own reduced cost, a design
 * pays those of two ways that share nothing: for a tree's arc, one to it from the root and one on to a
 * site; for an edge of the mesh, one from each end to the root.
 */
export function columnsToRuleOut(
  graph: ArcGraph,
  { bound, reducedCosts }: ArcBound,
  fixed: Int8Array,
  cutoff: number,
): number[] {
  const { head, out, paths, u, v } = graph;
  const extra = reducedCosts.map((cost, column) =>
    fixed[column] === FREE ? Math.max(0, cost) : fixed[column] ? 0 : Infinity,
  );
  const ways = (sources: readonly number[], lengthOf: (arc: number) => number): Float64Array =>
    distancesFrom(graph, sources, (slot) => lengthOf(out[slot])).distance;
  const inMesh = ways(graph.meshed.length > 0 ? [ROOT] : [], (arc) => extra[graph.mesh(arc)]);
  const before = ways(graph.hanging.length > 0 ? [ROOT] : [], (arc) =>
    Math.min(extra[arc], extra[graph.mesh(arc)]),
  );
  const after = ways(graph.hanging, (arc) => extra[arc ^ 1]);
  const around = (column: number): number => {
    if (column >= head.length)
      return inMesh[u[graph.edgeOf(column)]] + inMesh[v[graph.edgeOf(column)]];
    return head[column] === ROOT || paths[head[column]] > 1
      ? Infinity
      : before[head[column ^ 1]] + after[head[column]];
  };
  const columns: number[] = [];
  for (let column = 0; column < fixed.length; column++) {
    if (fixed[column] === FREE && bound + extra[column] + around(column) >= cutoff)
      columns.push(column);
  }
  return columns;
}
