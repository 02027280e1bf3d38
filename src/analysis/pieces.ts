import type { IndexedGraph } from "./indexed-graph";
import type { Outage } from "./outage";

/**
 * The sets of surviving sites that can still reach each other, the largest first. Optional junctions
 * that are left among themselves are no loss to anyone, and make no piece.
 */
export function piecesOf(graph: IndexedGraph, outage: Outage): number[][] {
  const { siteCount, paths, first, out, head } = graph;
  const seen = new Uint8Array(siteCount);
  const pieces: number[][] = [];
  for (let start = 0; start < siteCount; start++) {
    if (seen[start] || paths[start] === 0 || outage.isDown(start)) continue;
    seen[start] = 1;
    const piece = [start];
    for (const site of piece) {
      for (let slot = first[site]; slot < first[site + 1]; slot++) {
        const next = head[out[slot]];
        if (seen[next] || !outage.isOpen(out[slot])) continue;
        seen[next] = 1;
        piece.push(next);
      }
    }
    pieces.push(piece);
  }
  return pieces.sort((a, b) => b.length - a.length);
}

/**
 * A cut has two sides however many pieces it leaves: each piece, from the largest down, joins the
 * side that is smaller so far.
 */
export function smallerSide<Piece>(
  largestFirst: readonly Piece[],
  sizeOf: (piece: Piece) => number,
): Piece[] {
  const sides: [Piece[], Piece[]] = [[], []];
  let lead = 0;
  for (const piece of largestFirst) {
    sides[lead > 0 ? 1 : 0].push(piece);
    lead += lead > 0 ? -sizeOf(piece) : sizeOf(piece);
  }
  return sides[lead >= 0 ? 1 : 0];
}

export const inFileOrder = (pieces: readonly (readonly number[])[]): number[] =>
  Array.from(Int32Array.from(pieces.flat()).sort());
