/** Wong's dual ascent: a bound, the first rows and reduced costs, all before any LP. */
import { Heap } from "../../graph/heap";
import { Marks } from "../../graph/marks";
import { type ArcGraph, ROOT } from "./arc-graph";
import { type ArcRow, directedCut, meshCut, type PricedRow } from "./rows";

/** A terminal keeps its turn while its cut is at most this many times the smallest. */
const PATIENCE = 1.25;
/** Rows that share this much of their columns are alike. */
const ALIKE = 0.7;

/** Raises the price of one small cut after another, until arcs that are paid for join all to the root. */
export function dualAscent(graph: ArcGraph, checkTime: () => void): PricedRow[] {
  const { head, start, out, paths } = graph;
  const left = graph.cost.slice(0, head.length);
  const inside = new Marks(graph.nodeCount);
  const rows: PricedRow[] = [];
  // Side 1 is the arcs into a terminal's set, and side 0 those out of it. An edge of the mesh is half of each.
  const isActive = [0, 1].map(() => new Uint8Array(graph.nodeCount));
  const turns = new Heap<readonly [terminal: number, side: number]>();
  for (const side of [0, 1]) {
    isActive[side][ROOT] = 1;
    for (const terminal of side === 0 ? graph.meshed : graph.meshed.concat(graph.hanging)) {
      isActive[side][terminal] = 1;
      turns.push([terminal, side], 0);
    }
  }

  /** Takes in all that paid arcs reach from `from`, and adds the unpaid ones. False on meeting another active node. */
  function grow(from: number[], side: number, cut: number[]): boolean {
    for (const node of from) {
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const [arc, next] = [out[slot] ^ side, head[out[slot]]];
        if (inside.has(next)) continue;
        if (left[arc] > 0) cut.push(arc);
        else if (isActive[side][next]) return false;
        else {
          inside.add(next);
          from.push(next);
        }
      }
    }
    return true;
  }

  for (let turn = turns.pop(); turn; turn = turns.pop()) {
    checkTime();
    const [terminal, side] = turn;
    const outerEnd = (arc: number): number => head[arc ^ side];
    inside.clear();
    inside.add(terminal);
    let [cut, fresh]: number[][] = [[], [terminal]];
    for (;;) {
      if (
        fresh.some((node) => node !== terminal && isActive[side][node]) ||
        !grow(fresh, side, cut)
      ) {
        isActive[side][terminal] = 0;
        break;
      }
      cut = cut.filter((arc) => !inside.has(outerEnd(arc)));
      if (cut.length === 0) throw new Error("A terminal has no way to the root.");
      if (cut.length > PATIENCE * turns.leastKey) {
        turns.push(turn, cut.length);
        break;
      }
      const price = cut.reduce((least, arc) => Math.min(least, left[arc]), Infinity);
      rows.push({
        row: paths[terminal] > 1 ? meshCut(graph, cut, 2) : directedCut(graph, cut),
        price: price / 2,
      });
      fresh = [];
      for (const arc of cut) {
        left[arc] -= price;
        if (left[arc] > 0 || inside.has(outerEnd(arc))) continue;
        inside.add(outerEnd(arc));
        fresh.push(outerEnd(arc));
      }
      cut = cut.slice();
    }
  }
  return rows;
}

/** A terminal's cuts differ by a few arcs each. One row stands for a run of them, at their summed price. */
export function thinned(rows: readonly PricedRow[]): PricedRow[] {
  const kept: { row: ArcRow; price: number }[] = [];
  let columns = new Set<number>();
  for (const { row, price } of rows) {
    const shared = row.columns.filter((column) => columns.has(column)).length;
    if (shared >= ALIKE * Math.max(columns.size, row.columns.length))
      kept[kept.length - 1].price += price;
    else {
      kept.push({ row, price });
      columns = new Set(row.columns);
    }
  }
  return kept;
}
