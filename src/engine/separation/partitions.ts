/**
 * Node-partitions (8). Merging two parts lowers the left-hand side by the value between them and the
 * right-hand side by about what the lesser of them needs. The search is a heuristic: it merges the
 * pair that gains most, again and again, and keeps the most violated partition that it passes.
 */
import { Heap } from "../../graph/heap";
import { UnionFind } from "../../graph/union-find";
import { partitionInequality, type Inequality, type NodeSet } from "../inequalities/inequality";
import { VIOLATION } from "../tolerances";
import { removalSets } from "./removal-sets";
import type { FractionalPoint } from "./separator";

const MOST_REMOVAL_SETS = 2;

export const separatePartitions = (point: FractionalPoint): Inequality[] =>
  violatedPartition(point, []);

/** Z matters most where it leaves one path, for the right-hand side is then p - 1. */
export function separateNodePartitions(point: FractionalPoint): Inequality[] {
  const leavesOnePath = (removed: number): boolean =>
    point.instance.requirement.levels.includes(removed + 1);
  return removalSets(point, leavesOnePath, MOST_REMOVAL_SETS).flatMap((removed) =>
    violatedPartition(point, removed),
  );
}

/** What a part that needs this many paths adds to the right-hand side. */
const worth = (need: number): number => (need <= 0 ? 0 : Math.max(1, need / 2));

function violatedPartition({ support, instance }: FractionalPoint, removed: NodeSet): Inequality[] {
  const { requirement } = instance;
  const need = requirement.paths.map((paths) => Math.max(0, paths - removed.length));
  const neighbours = Array.from(need, () => new Map<number, number>());
  const join = (a: number, b: number, value: number): void => {
    const total = (neighbours[a].get(b) ?? 0) + value;
    neighbours[a].set(b, total);
    neighbours[b].set(a, total);
  };
  let [left, right, idleParts, strongParts] = [0, 0, 0, 0];
  const count = (node: number, sign: number): void => {
    right += sign * worth(need[node]);
    idleParts += sign * Number(need[node] === 0);
    strongParts += sign * Number(need[node] > 1);
  };
  for (let node = 0; node < support.nodeCount; node++) if (!removed.includes(node)) count(node, 1);
  support.weight.forEach((value, edge) => {
    if (removed.includes(support.u[edge]) || removed.includes(support.v[edge])) return;
    join(support.u[edge], support.v[edge], value);
    left += value;
  });
  // A part that needs no path makes the inequality void, so those are merged first.
  const loss = (a: number, b: number, value: number): number =>
    (Math.min(need[a], need[b]) === 0
      ? -requirement.nodeCount
      : worth(Math.min(need[a], need[b]))) - value;
  const pairs = new Heap<[number, number]>();
  neighbours.forEach((own, a) =>
    own.forEach((value, b) => a < b && pairs.push([a, b], loss(a, b, value))),
  );

  const merges: [number, number][] = [];
  let [bestViolation, bestMerges] = [VIOLATION, -1];
  for (let parts = support.nodeCount - removed.length; parts > 2;) {
    const violation = (strongParts > 1 ? Math.ceil(right) : right - 1) - left;
    if (idleParts === 0 && violation > bestViolation - 1e-9)
      [bestViolation, bestMerges] = [violation, merges.length];
    const filedLoss = pairs.leastKey;
    const pair = pairs.pop();
    if (!pair) break;
    const [kept, gone] =
      neighbours[pair[0]].size >= neighbours[pair[1]].size ? pair : [pair[1], pair[0]];
    const value = neighbours[kept].get(gone);
    if (value === undefined) continue;
    if (loss(kept, gone, value) > filedLoss) {
      pairs.push(pair, loss(kept, gone, value));
      continue;
    }
    count(kept, -1);
    count(gone, -1);
    need[kept] = Math.max(need[kept], need[gone]);
    count(kept, 1);
    left -= value;
    for (const [other, own] of neighbours[gone]) {
      neighbours[other].delete(gone);
      if (other === kept) continue;
      join(kept, other, own);
      pairs.push([kept, other], loss(kept, other, neighbours[kept].get(other) ?? 0));
    }
    neighbours[gone].clear();
    merges.push([kept, gone]);
    parts--;
  }
  if (bestMerges < 0) return [];
  const merged = new UnionFind(support.nodeCount);
  for (const [kept, gone] of merges.slice(0, bestMerges)) merged.union(kept, gone);
  const parts = merged.groups().filter(([node]) => !removed.includes(node));
  // The largest part is left as the rest, which keeps the row's sets small.
  return [
    partitionInequality(requirement, parts.sort((a, b) => b.length - a.length).slice(1), removed),
  ];
}
