/**
 * The graph of the directed search, and the columns of its LP. A design with no edge to spare is a
 * mesh, in which no one edge parts a node from the root, and trees that hang from it. So an edge has
 * three columns: as a tree's arc away from the root, either way round, and as part of the mesh.
 */
import { Graph } from "../../graph/graph";

export const ROOT = 0;

export interface Chain {
  readonly u: number;
  readonly v: number;
  readonly cost: number;
  /** The edges of the core that it stands for. */
  readonly edges: readonly number[];
}

export interface ArcNode {
  /** The root needs as many as any node. */
  readonly paths: number;
  /** Blocks meet only at the root, and ask nothing of each other. */
  readonly block: number;
}

export interface Failing {
  readonly nodesFail: boolean;
  readonly rootFails: boolean;
}

/** Edge e is arc 2e from u to v and arc 2e + 1 back. An arc's number is its column too. */
export class ArcGraph extends Graph {
  /** By arc. */
  readonly head: Int32Array;
  /** The arc at each place of `arcHead`. */
  readonly out: Int32Array;
  /** By column. */
  readonly cost: Float64Array;
  readonly paths: Int32Array;
  /** The nodes but the root that need two paths or more, the neediest first, and those that need one. */
  readonly meshed: readonly number[];
  readonly hanging: readonly number[];

  constructor(
    readonly nodes: readonly ArcNode[],
    readonly chains: readonly Chain[],
    readonly failing: Failing,
  ) {
    super(
      nodes.length,
      Int32Array.from(chains, ({ u }) => u),
      Int32Array.from(chains, ({ v }) => v),
    );
    const { u, v, arcHead, arcEdge, edgeCount } = this;
    this.head = new Int32Array(2 * edgeCount).map((_, arc) => (arc & 1 ? u : v)[arc >> 1]);
    this.out = arcEdge.map((edge, slot) => 2 * edge + Number(arcHead[slot] === u[edge]));
    this.cost = new Float64Array(3 * edgeCount).map(
      (_, column) => chains[this.edgeOf(column)].cost,
    );
    const paths = Int32Array.from(nodes, (node) => node.paths);
    const others = [...paths.keys()].slice(1);
    this.paths = paths;
    this.meshed = others.filter((node) => paths[node] > 1).sort((a, b) => paths[b] - paths[a]);
    this.hanging = others.filter((node) => paths[node] === 1);
  }

  /** The column of an arc's edge as part of the mesh. */
  mesh(arc: number): number {
    return 2 * this.edgeCount + (arc >> 1);
  }

  edgeOf(column: number): number {
    return column < 2 * this.edgeCount ? column >> 1 : column - 2 * this.edgeCount;
  }

  columnsOf(edge: number): number[] {
    return [2 * edge, 2 * edge + 1, this.mesh(2 * edge)];
  }

  /** How much of an edge a point builds. */
  share(y: Float64Array, edge: number): number {
    return y[2 * edge] + y[2 * edge + 1] + y[this.mesh(2 * edge)];
  }

  arcsFrom(node: number): Int32Array {
    return this.out.subarray(this.start[node], this.start[node + 1]);
  }

  costOf(edges: readonly number[]): number {
    return edges.reduce((sum, edge) => sum + this.cost[2 * edge], 0);
  }
}
