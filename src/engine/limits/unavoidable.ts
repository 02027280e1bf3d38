import { UnionFind } from "../../graph/union-find";
import type { Offer } from "./offer";
import { Down, type Overrun } from "./watch";

type Failure = Pick<Overrun, "nodes" | "edges" | "groups">;

/** What single failures part even with every edge built. Each is worked out when it is first asked for. */
export class Unavoidable {
  private readonly pieces = new Map<string, Int32Array | null>();
  private readonly down: Down;
  private readonly whole: number;

  constructor(private readonly offer: Offer) {
    this.down = new Down(offer);
    this.whole = this.countPieces(this.label());
  }

  excuses(overrun: Overrun): boolean {
    const { watch, target, nodes, edges, groups } = overrun;
    if (nodes.length + edges.length + groups.length === 0) return false;
    const piece = this.piecesAfter(overrun);
    return piece !== null && watch.sources.every((source) => piece[source] !== piece[target]);
  }

  isBridge(edge: number): boolean {
    return this.piecesAfter({ nodes: [], edges: [edge], groups: [] }) !== null;
  }

  /** Each node's piece, or null where the failure is of an edge that parts nothing. */
  private piecesAfter(failure: Failure): Int32Array | null {
    const key = [failure.nodes, failure.edges, failure.groups].join(" ");
    let piece = this.pieces.get(key);
    if (piece === undefined) {
      this.down.change(failure, 1);
      piece = this.label();
      this.down.change(failure, -1);
      if (failure.edges.length > 0 && this.countPieces(piece) === this.whole) piece = null;
      this.pieces.set(key, piece);
    }
    return piece;
  }

  private label(): Int32Array {
    const { u, v, nodeCount, edgeCount } = this.offer;
    const { down } = this;
    const joined = new UnionFind(nodeCount);
    for (let edge = 0; edge < edgeCount; edge++) {
      if (!down.edge[edge] && !down.node[u[edge]] && !down.node[v[edge]])
        joined.union(u[edge], v[edge]);
    }
    return new Int32Array(nodeCount).map((_, node) => joined.find(node));
  }

  private countPieces(piece: Int32Array): number {
    return piece.filter((own, node) => own === node).length;
  }
}
