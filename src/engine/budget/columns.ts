/**
 * The columns of the LP. A node's number is the column that says that it is protected. Clusters come
 * next, and then edges. A design with no edge to spare is a mesh about the root and trees that hang from it, so an edge
 * has a column as part of the mesh, and, if any node needs just one path, one as a tree's arc each way.
 */
import { Graph } from "../../graph/graph";
import type { Choices } from "./choices";
import { type Cluster, clustersOf } from "./clusters";
import { forkFinder, NO_FORK } from "./forks";

/** Some of the edges' columns, by their ends. A row works out its coefficients for these alone. */
export interface ColumnGraph {
  readonly graph: Graph;
  /** By edge of `graph`. */
  readonly columns: readonly number[];
}

export class Columns {
  readonly clusters: readonly Cluster[];
  /** Those of the prizes and the clusters. */
  readonly sites: readonly number[];
  /** The first column of an edge. */
  readonly first: number;
  /** By column. An arc points away from the root. */
  readonly edge: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly isArc: Uint8Array;
  /** The fork whose branches it joins, if any. It then points away from the root when that fork is down. */
  readonly fork: Int32Array;
  readonly cost: Float64Array;
  readonly weight: Float64Array;
  /** By node, for the use of one row at a time, which leaves it all 0. */
  readonly scratch: Int32Array;
  private readonly parentOf = new Map<number, Cluster>();

  constructor(readonly choices: Choices) {
    const { offer, prizes, candidates, safe, entryCosts } = choices;
    const { u, v } = offer.graph;
    this.clusters = clustersOf(choices);
    for (const cluster of this.clusters) {
      for (const child of cluster.children) this.parentOf.set(child, cluster);
    }
    this.sites = prizes.concat(this.clusters.map(({ column }) => column));
    this.first = offer.graph.nodeCount + this.clusters.length;
    const needs = prizes.filter((node) => !safe.has(node)).map((node) => offer.problem.paths[node]);
    const [hasMesh, hasTrees] = [needs.some((paths) => paths > 1), needs.includes(1)];
    const most = this.first + candidates.length * (2 + 2 * Number(hasTrees));
    const [edges, tails, heads, forks] = [0, 1, 2, 3].map(() => new Int32Array(most).fill(-1));
    const isArc = new Uint8Array(most);
    let count = this.first;
    const add = (
      edge: number,
      tail: number,
      head: number,
      asArc: boolean,
      fork = NO_FORK,
    ): void => {
      [edges[count], tails[count], heads[count], forks[count]] = [edge, tail, head, fork];
      isArc[count++] = Number(asArc);
    };
    const forkOf = forkFinder(choices);
    for (const edge of candidates) {
      const fork = hasMesh ? forkOf(edge) : NO_FORK;
      if (hasMesh || offer.isToRoot(edge)) add(edge, u[edge], v[edge], false, fork);
      if (fork !== NO_FORK) add(edge, v[edge], u[edge], false, fork);
      if (!hasTrees || offer.isToRoot(edge)) continue;
      add(edge, u[edge], v[edge], true);
      add(edge, v[edge], u[edge], true);
    }
    [this.edge, this.tail, this.head, this.fork] = [edges, tails, heads, forks].map((all) =>
      all.subarray(0, count),
    );
    this.isArc = isArc.subarray(0, count);
    this.cost = Float64Array.from(this.edge, (edge) => (edge < 0 ? 0 : offer.cost[edge]));
    this.weight = new Float64Array(count);
    for (const node of prizes) {
      this.cost[node] = entryCosts[node];
      this.weight[node] = offer.prizes.weights[node];
    }
    this.scratch = new Int32Array(this.first);
  }

  get count(): number {
    return this.edge.length;
  }

  /** The largest cluster of a prize that lies wholly in `part`, or else the prize itself. */
  widest(prize: number, part: readonly number[]): number {
    const inside = new Set(part);
    for (let column = prize; ;) {
      const parent = this.parentOf.get(column);
      if (!parent?.members.every((member) => inside.has(member))) return column;
      column = parent.column;
    }
  }

  membersOf(column: number): readonly number[] {
    return this.clusters[column - this.choices.offer.graph.nodeCount]?.members ?? [column];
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
