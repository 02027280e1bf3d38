/**
 * The columns of the LP. A node's number is the column that says that it is protected. The others are
 * edges. A design with no edge to spare is a mesh about the root and trees that hang from it, so an edge
 * has a column as part of the mesh, and, if any node needs just one path, one as a tree's arc each way.
 */
import { Graph } from "../../graph/graph";
import type { Choices } from "./choices";

/** Some of the edges' columns, by their ends. A row works out its coefficients for these alone. */
export interface ColumnGraph {
  readonly graph: Graph;
  /** By edge of `graph`. */
  readonly columns: readonly number[];
}

export class Columns {
  /** The first column of an edge. */
  readonly first: number;
  /** By column. An arc points away from the root. */
  readonly edge: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly isArc: Uint8Array;
  readonly cost: Float64Array;
  readonly weight: Float64Array;
  /** By node, for the use of one row at a time, which leaves it all 0. */
  readonly scratch: Int32Array;

  constructor(readonly choices: Choices) {
    const { offer, prizes, candidates, safe, entryCosts } = choices;
    const { u, v, nodeCount } = offer.graph;
    const needs = prizes.filter((node) => !safe.has(node)).map((node) => offer.problem.paths[node]);
    const [hasMesh, hasTrees] = [needs.some((paths) => paths > 1), needs.includes(1)];
    const most = nodeCount + candidates.length * (1 + 2 * Number(hasTrees));
    const [edges, tails, heads] = [0, 1, 2].map(() => new Int32Array(most).fill(-1));
    const isArc = new Uint8Array(most);
    let count = (this.first = nodeCount);
    const add = (edge: number, tail: number, head: number, asArc: boolean): void => {
      [edges[count], tails[count], heads[count]] = [edge, tail, head];
      isArc[count++] = Number(asArc);
    };
    for (const edge of candidates) {
      if (hasMesh || offer.isToRoot(edge)) add(edge, u[edge], v[edge], false);
      if (!hasTrees || offer.isToRoot(edge)) continue;
      add(edge, u[edge], v[edge], true);
      add(edge, v[edge], u[edge], true);
    }
    [this.edge, this.tail, this.head] = [edges, tails, heads].map((all) => all.subarray(0, count));
    this.isArc = isArc.subarray(0, count);
    this.cost = Float64Array.from(this.edge, (edge) => (edge < 0 ? 0 : offer.cost[edge]));
    this.weight = new Float64Array(count);
    for (const node of prizes) {
      this.cost[node] = entryCosts[node];
      this.weight[node] = offer.prizes.weights[node];
    }
    this.scratch = new Int32Array(nodeCount);
  }

  get count(): number {
    return this.edge.length;
  }

  graphOf(among: readonly number[]): ColumnGraph {
    const columns = among.filter((column) => column >= this.first);
    const [u, v] = [new Int32Array(columns.length), new Int32Array(columns.length)];
    for (let at = 0; at < columns.length; at++) {
      u[at] = this.tail[columns[at]];
      v[at] = this.head[columns[at]];
    }
    return { graph: new Graph(this.first, u, v), columns };
  }
}
