/** The directed cuts for the failure of each fork: see `forks.ts`. The search for them is exact. */
import { FlowNetwork } from "../../graph/flow-network";
import { UnionFind } from "../../graph/union-find";
import { VIOLATION } from "../tolerances";
import type { Columns } from "./columns";
import { NO_FORK } from "./forks";
import type { Point } from "./point";
import { CutRow, type Row } from "./rows";

/** What the fixed edges still join once a fork is down. */
interface Remains {
  readonly fork: number;
  /** By node. */
  readonly pieceOf: Int32Array;
  readonly pieces: readonly (readonly number[])[];
}

export function forkSeparator(columns: Columns, checkTime: () => void): (point: Point) => Row[] {
  const { offer, fixed } = columns.choices;
  const graph = offer.subgraph(fixed);

  function remainsOf(fork: number): Remains {
    const joined = new UnionFind(graph.nodeCount);
    graph.u.forEach((u, edge) => {
      if (u !== fork && graph.v[edge] !== fork) joined.union(u, graph.v[edge]);
    });
    const pieces = joined.groups();
    const pieceOf = new Int32Array(graph.nodeCount);
    pieces.forEach((piece, index) => piece.forEach((node) => (pieceOf[node] = index)));
    return { fork, pieceOf, pieces };
  }

  const forks = [...new Set(columns.fork)].filter((fork) => fork !== NO_FORK).map(remainsOf);
  return (point) => {
    const claims = point.claims(VIOLATION).filter((node) => offer.problem.paths[node] > 1);
    return forks.flatMap((remains) => {
      checkTime();
      const owed = (node: number): boolean =>
        node !== remains.fork && !offer.firmNodesFor(node).includes(remains.fork);
      return cutsOf(point, claims.filter(owed), remains);
    });
  };
}

function cutsOf(
  { x, columns, support }: Point,
  claims: readonly number[],
  { fork, pieceOf, pieces }: Remains,
): Row[] {
  const { tail, head, isArc, choices } = columns;
  const between = support.columns.filter((column) => {
    const [u, v] = [tail[column], head[column]];
    return !isArc[column] && u !== fork && v !== fork && pieceOf[u] !== pieceOf[v];
  });
  const piecesAt = (ends: Int32Array): Int32Array =>
    Int32Array.from(between, (column) => pieceOf[ends[column]]);
  // The flow runs toward the root, against the columns.
  const network = new FlowNetwork(pieces.length, piecesAt(head), piecesAt(tail));
  between.forEach((column, pair) =>
    network.setCapacity(pair, x[column], columns.fork[column] === fork ? 0 : x[column]),
  );
  network.isSink[pieceOf[choices.offer.root]] = 1;

  // The claims fall in extent, so a piece that has been dealt with is as good as the root to the rest.
  return claims.flatMap((node): Row | [] => {
    if (network.isSink[pieceOf[node]]) return [];
    const enough = x[node] - VIOLATION;
    const isShort = network.send(pieceOf[node], enough) < enough;
    const side = isShort ? [...network.sourceSide()].flatMap((piece) => pieces[piece]) : null;
    network.clearFlow();
    network.isSink[pieceOf[node]] = 1;
    if (!side) return [];
    return new CutRow("forkCut", columns, { side, node, need: 1, removedNodes: [fork] });
  });
}
