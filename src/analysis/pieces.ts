import type { Outage } from "./outage";
import type { Wiring } from "./wiring";

/**
 * The sets of surviving sites that can still reach each other, the largest first. Optional junctions
 * that are left among themselves are no loss to anyone, and make no piece.
 */
export function piecesOf(wiring: Wiring, outage: Outage): number[][] {
  const { siteCount, paths, first, out, head } = wiring;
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
 * A cut has two sides however many pieces it leaves. The larger side takes the largest pieces until
 * it holds half the sites, and this is the rest. The pieces come with the largest first.
 */
export function smallerSide<Piece>(
  pieces: readonly Piece[],
  sizeOf: (piece: Piece) => number,
): Piece[] {
  let wanted = pieces.reduce((sum, piece) => sum + sizeOf(piece), 0) / 2;
  let taken = 0;
  while (wanted > 0) wanted -= sizeOf(pieces[taken++]);
  return pieces.slice(taken);
}

export const inFileOrder = (pieces: readonly (readonly number[])[]): number[] =>
  Array.from(Int32Array.from(pieces.flat()).sort());
