/**
 * Protection comes whether or not it is wanted. With two paths, whatever lies on a protected node's way
 * to the root is protected too. These rows say so, which keeps a branch on a node from being undone
 * by leaving that node alone out of the count.
 */
import { blocksFrom } from "../../graph/blocks";
import { VIOLATION } from "../tolerances";
import type { Columns } from "./columns";
import type { Point } from "./point";
import { implication, type Row } from "./rows";

/** By node: it counts as protected as soon as it has two paths. */
function comesFree({ choices }: Columns): Uint8Array {
  const { offer, prizes, safe, entryCosts } = choices;
  const isFree = new Uint8Array(offer.root + 1);
  for (const node of offer.isPlain ? prizes : []) {
    isFree[node] = Number(offer.problem.paths[node] === 2 && !entryCosts[node] && !safe.has(node));
  }
  return isFree;
}

/** Along the fixed edges: a node brings its whole block with it, and the blocks on the way to the root. */
export function fixedImplications(columns: Columns): Row[] {
  const { offer, fixed } = columns.choices;
  const isFree = comesFree(columns);
  const { order, blockOf, top } = blocksFrom(offer.subgraph(fixed), offer.root);
  /** By block: the first such node in it, or else on its way to the root. */
  const standsFor: (number | undefined)[] = [];
  const above = (block: number): number | undefined => {
    for (let node = top[block]; node !== offer.root; node = top[blockOf[node]]) {
      if (standsFor[blockOf[node]] !== undefined) return standsFor[blockOf[node]];
    }
    return undefined;
  };
  const rows: Row[] = [];
  for (const node of order.filter((each) => isFree[each])) {
    const peer = (standsFor[blockOf[node]] ??= node);
    if (peer !== node) rows.push(implication(node, peer), implication(peer, node));
  }
  standsFor.forEach((node, block) => {
    const next = above(block);
    if (node !== undefined && next !== undefined) rows.push(implication(node, next));
  });
  return rows;
}

/** An edge of the mesh protects both its ends. */
export function endSeparator(columns: Columns): (point: Point) => Row[] {
  const isFree = comesFree(columns);
  const { isArc, tail, head } = columns;
  return ({ x, support }) =>
    support.columns.flatMap((column) =>
      (isArc[column] ? [] : [tail[column], head[column]])
        .filter((end) => isFree[end] && x[column] > x[end] + VIOLATION)
        .map((end) => implication(column, end)),
    );
}
