import { isJunctionId } from "../network/junctions";
import { type IndexedGraph, siteIds } from "./indexed-graph";
import type { Outage } from "./outage";

/**
 * The sets of surviving sites that can still reach each other, the largest first. Optional junctions
 * that are left among themselves are no loss to anyone, and make no piece. Hubs reach each other
 * outside the plan, and their piece comes first, even if all are down and it is empty.
 */
export function piecesOf(graph: IndexedGraph, outage: Outage): number[][] {
  const { siteCount, paths, first, out, head, hubs } = graph;
  const seen = new Uint8Array(siteCount);
  const grown = (piece: number[]): number[] => {
    for (const site of piece) seen[site] = 1;
    for (const site of piece) {
      for (let slot = first[site]; slot < first[site + 1]; slot++) {
        const next = head[out[slot]];
        if (seen[next] || !outage.isOpen(out[slot])) continue;
        seen[next] = 1;
        piece.push(next);
      }
    }
    return piece;
  };
  const fed = hubs.length > 0 ? [grown(hubs.filter((hub) => !outage.isDown(hub)))] : [];
  const pieces: number[][] = [];
  for (let start = 0; start < siteCount; start++) {
    if (!seen[start] && paths[start] > 0 && !outage.isDown(start)) pieces.push(grown([start]));
  }
  return [...fed, ...pieces.sort((a, b) => b.length - a.length)];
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

/** The sites of these pieces that a planner would call cut off: a junction of the corridors is nobody. */
export const sitesLost = (graph: IndexedGraph, pieces: readonly (readonly number[])[]): string[] =>
  siteIds(graph, inFileOrder(pieces)).filter((id) => !isJunctionId(id));
