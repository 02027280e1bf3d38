/**
 * A node that joins several branches of the fixed edges leaves as many parts when it fails, and it
 * takes a tree to join those that are protected. Cuts alone would settle for half of a ring.
 * The search is a heuristic: it merges the two parts that are most tightly joined, again and again.
 */
import { UnionFind } from "../../graph/union-find";
import { VIOLATION } from "../tolerances";
import type { Columns } from "./columns";
import type { Point } from "./point";
import { PartitionRow, type Row } from "./rows";

/** What the fixed edges still join once a node is down. */
interface Remains {
  readonly removed: number;
  /** By node. */
  readonly pieceOf: Int32Array;
  readonly pieces: readonly (readonly number[])[];
}

interface Part {
  readonly pieces: number[];
  /** Its node that is protected the most, or -1. */
  prize: number;
  extent: number;
  toRoot: number;
  readonly ties: Map<Part, number>;
}

export function partitionSeparator(columns: Columns): (point: Point) => Row[] {
  const { offer, fixed, mostPaths } = columns.choices;
  if (!offer.nodesFail || mostPaths < 2) return () => [];
  const graph = offer.subgraph(fixed);
  const before = piecesWithout(-1).pieces.length;

  function piecesWithout(removed: number): Remains {
    const joined = new UnionFind(graph.nodeCount);
    graph.u.forEach((u, edge) => {
      if (u !== removed && graph.v[edge] !== removed) joined.union(u, graph.v[edge]);
    });
    const pieces = joined.groups();
    const pieceOf = new Int32Array(graph.nodeCount);
    pieces.forEach((piece, index) => piece.forEach((node) => (pieceOf[node] = index)));
    return { removed, pieceOf, pieces };
  }

  const forks = [...Array(offer.root).keys()]
    .filter((node) => graph.start[node + 1] - graph.start[node] > 2)
    .filter((node) => offer.hubs.length > 1 || node !== offer.hubs[0])
    .map(piecesWithout)
    .filter(({ pieces }) => pieces.length > before + 2);
  return (point) => {
    const claims = point.claims(VIOLATION).filter((node) => offer.problem.paths[node] > 1);
    return forks.flatMap((remains) =>
      clustersOf(partsOf(point, claims, remains)).flatMap(
        (cluster) => bestRow(columns, remains, cluster) ?? [],
      ),
    );
  };
}

function partsOf(
  { x, columns, support }: Point,
  claims: readonly number[],
  { removed, pieceOf }: Remains,
): Part[] {
  const { offer } = columns.choices;
  const fed = pieceOf[offer.root];
  const parts = new Map<number, Part>();
  const partAt = (node: number): Part | null => {
    const piece = pieceOf[node];
    if (piece === fed) return null;
    let part = parts.get(piece);
    if (!part) {
      parts.set(
        piece,
        (part = { pieces: [piece], prize: -1, extent: 0, toRoot: 0, ties: new Map() }),
      );
    }
    return part;
  };
  for (const node of claims) {
    const part = node !== removed && !offer.firmNodesFor(node).includes(removed) && partAt(node);
    if (part && x[node] > part.extent) [part.prize, part.extent] = [node, x[node]];
  }
  for (const column of support.columns) {
    const [u, v] = [columns.tail[column], columns.head[column]];
    if (columns.isArc[column] || u === removed || v === removed || pieceOf[u] === pieceOf[v])
      continue;
    const [one, other] = [partAt(u), partAt(v)];
    if (one && other) tie(one, other, x[column]);
    else if (one) one.toRoot += x[column];
    else if (other) other.toRoot += x[column];
  }
  return [...parts.values()];
}

function tie(one: Part, other: Part, amount: number): void {
  const total = (one.ties.get(other) ?? 0) + amount;
  one.ties.set(other, total);
  other.ties.set(one, total);
}

/** A row for each is stronger than one for all. */
function clustersOf(parts: readonly Part[]): Set<Part>[] {
  const seen = new Set<Part>();
  return parts.flatMap((first) => {
    if (seen.has(first) || first.ties.size === 0) return [];
    const cluster = new Set([first]);
    for (const part of cluster) {
      seen.add(part);
      for (const next of part.ties.keys()) cluster.add(next);
    }
    return cluster;
  });
}

function bestRow(columns: Columns, { removed, pieces }: Remains, parts: Set<Part>): Row | null {
  let violation = 0;
  for (const { extent, toRoot, ties } of parts) {
    violation += extent - toRoot;
    for (const amount of ties.values()) violation -= amount / 2;
  }
  let best: { violation: number; parts: { pieces: number[]; prize: number }[] } | null = null;
  while (parts.size > 1) {
    const { gain, part, into } = bestMerger(parts);
    if (gain < -1e-9 && violation > (best?.violation ?? VIOLATION)) {
      best = {
        violation,
        parts: [...parts].map((each) => ({ ...each, pieces: [...each.pieces] })),
      };
    }
    merge(part, into);
    parts.delete(part);
    violation += gain;
  }
  if (!best) return null;
  return new PartitionRow("partition", columns, {
    parts: best.parts.map((part) => part.pieces.flatMap((piece) => pieces[piece])),
    prizes: best.parts.map(({ prize }) => prize).filter((prize) => prize >= 0),
    need: 1,
    removedNodes: [removed],
    removedGroups: [],
    exemptEdges: [],
  });
}

/** `into` is null for the root's part. The part that is merged away never has the greater extent. */
function bestMerger(parts: ReadonlySet<Part>): { gain: number; part: Part; into: Part | null } {
  const [first] = parts;
  let best = { gain: -Infinity, part: first, into: null as Part | null };
  for (const part of parts) {
    const { extent, toRoot, ties } = part;
    if (toRoot - extent > best.gain) best = { gain: toRoot - extent, part, into: null };
    for (const [into, amount] of ties) {
      if (extent <= into.extent && amount - extent > best.gain) {
        best = { gain: amount - extent, part, into };
      }
    }
  }
  return best;
}

function merge(part: Part, into: Part | null): void {
  for (const [other, amount] of part.ties) {
    other.ties.delete(part);
    if (!into) other.toRoot += amount;
    else if (other !== into) tie(into, other, amount);
  }
  if (!into) return;
  into.pieces.push(...part.pieces);
  into.toRoot += part.toRoot;
}
