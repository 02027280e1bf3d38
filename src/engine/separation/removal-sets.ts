import type { NodeSet } from "../inequalities/inequality";
import type { FractionalPoint } from "./separator";
import { keyOf } from "./set-family";

/** Sets Z worth trying: those of the tight node-cuts that `accepts`, at most `most`, at random. */
export function removalSets(
  point: FractionalPoint,
  accepts: (size: number) => boolean,
  most: number,
): NodeSet[] {
  if (!point.instance.requirement.anyNodesFail) return [];
  const distinct = new Map<number, NodeSet>();
  const offer = (removed: NodeSet): void => {
    if (removed.length > 0 && accepts(removed.length)) distinct.set(keyOf(removed), removed);
  };
  for (const { inequality } of point.rows) offer(inequality.removed);
  for (const { removed } of point.tightSets.nodeCuts) offer(removed);
  return [...distinct.values()]
    .map((removed) => ({ removed, turn: point.random() }))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, most)
    .map(({ removed }) => removed);
}
