/**
 * SP-node-partitions (10), lifted as in (11), for odd r = k - |Z|. For parts joined in a tree, the
 * violation is the sum over the tree's edges of x(Vi : Vj) - (r - 1) / 2, less the parts' slacks.
 * The search is a heuristic: it grows such trees greedily among the nearly tight sets.
 */
import { Marks } from "../../graph/marks";
import {
  seriesParallelInequality,
  type Inequality,
  type NodeSet,
} from "../inequalities/inequality";
import { VIOLATION } from "../tolerances";
import { removalSets } from "./removal-sets";
import type { FractionalPoint, Separator } from "./separator";
import { adjacentPairs } from "./set-pairs";
import { findTightSetsWithout, type TightSet } from "./tight-sets";

const MOST_REMOVAL_SETS = 8;
const MOST_PARTS = 40;
const SIZE_PENALTY = 0.02;
const MOST_TREES = 200;

export const spPartitionSeparator: Separator = {
  kind: "spPartition",
  separate(point) {
    const found: Inequality[] = [];
    for (const level of point.instance.requirement.levels) {
      const isOddNeed = (removed: number): boolean =>
        level - removed >= 3 && (level - removed) % 2 === 1;
      if (isOddNeed(0)) found.push(...violatedTrees(point, point.tightSets.sets, level, []));
      if (level < 4) continue;
      for (const removed of removalSets(point, isOddNeed, MOST_REMOVAL_SETS)) {
        found.push(...violatedTrees(point, findTightSetsWithout(point, removed), level, removed));
      }
    }
    return found;
  },
};

interface Branch {
  readonly set: number;
  /** What joining it adds to the violation. */
  readonly gain: number;
}

function violatedTrees(
  point: FractionalPoint,
  all: readonly TightSet[],
  level: number,
  removed: NodeSet,
): Inequality[] {
  const sets = all.filter((set) => set.level === level);
  const share = (level - removed.length - 1) / 2;
  const branches: Branch[][] = sets.map(() => []);
  const pairs = adjacentPairs(
    point.support,
    sets,
    (first, second, between) => between - share > Math.min(first.slack, second.slack) + VIOLATION,
  );
  for (const { first, second, between } of pairs) {
    branches[first].push({ set: second, gain: between - share - sets[second].slack });
    branches[second].push({ set: first, gain: between - share - sets[first].slack });
  }
  const promise = branches.map(
    (own, set) => own.reduce((best, { gain }) => Math.max(best, gain), -Infinity) - sets[set].slack,
  );
  const roots = [...sets.keys()]
    .filter((set) => branches[set].length > 0)
    .sort((a, b) => promise[b] - promise[a]);
  const covered = new Marks(point.support.nodeCount);
  const isUsed = new Uint8Array(sets.length);
  const found: Inequality[] = [];
  for (const root of roots) {
    if (isUsed[root]) continue;
    const { members, parents, violation } = growTree(root, sets, branches, covered);
    if (violation <= VIOLATION) continue;
    for (const member of members) isUsed[member] = 1;
    const parts = members.map((member) => sets[member].nodes);
    found.push(seriesParallelInequality(point.instance.requirement, parts, parents, removed));
    if (found.length >= MOST_TREES) break;
  }
  return found;
}

/** Adds the best branch that overlaps no part, for as long as one adds to the violation. */
function growTree(
  root: number,
  sets: readonly TightSet[],
  branches: readonly Branch[][],
  covered: Marks,
): { members: number[]; parents: number[]; violation: number } {
  const members = [root];
  const parents = [-1];
  let violation = -sets[root].slack;
  covered.clear();
  covered.addAll(sets[root].nodes);
  while (members.length < MOST_PARTS) {
    let best: Branch | null = null;
    let [bestParent, bestScore] = [-1, 0];
    for (let parent = 0; parent < members.length; parent++) {
      for (const branch of branches[members[parent]]) {
        // Of equal gains the smallest set is best, as it leaves room for more parts.
        const { nodes } = sets[branch.set];
        const score = branch.gain / (1 + SIZE_PENALTY * nodes.length);
        if (branch.gain <= VIOLATION || score <= bestScore || covered.hasAny(nodes)) continue;
        [best, bestParent, bestScore] = [branch, parent, score];
      }
    }
    if (!best) break;
    members.push(best.set);
    parents.push(bestParent);
    violation += best.gain;
    covered.addAll(sets[best.set].nodes);
  }
  return { members, parents, violation };
}
