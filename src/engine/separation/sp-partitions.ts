/**
 * SP-node-partitions (10), lifted as in (11), for odd r = k - |Z|. For parts joined in a tree, the
 * violation is the sum over the tree's edges of x(Vi : Vj) - (r - 1) / 2, less the parts' slacks.
 * The search is a heuristic: it grows such trees greedily among the nearly tight sets.
 */
import { Marks } from "../../graph/marks";
import type { Inequality, NodeSet } from "../inequalities/inequality";
import { REST, seriesParallelInequality, type Hinge } from "../inequalities/partition";
import { VIOLATION } from "../tolerances";
import { hingedSets } from "./hinged-sets";
import { growTrees, type Branch, type PartTree } from "./part-trees";
import { removalSets } from "./removal-sets";
import type { FractionalPoint, Support } from "./separator";
import type { TightSet } from "./set-family";
import { adjacentPairs } from "./set-pairs";
import { findTightSetsWithout } from "./tight-sets";

const MOST_REMOVAL_SETS = 8;

const isOddNeed = (need: number): boolean => need >= 3 && need % 2 === 1;

export function separateSpPartitions(point: FractionalPoint): Inequality[] {
  const levels = point.instance.requirement.levels.filter(isOddNeed);
  return levels.flatMap((level) => violatedTrees(point, point.tightSets.sets, level, []));
}

export function separateSpNodePartitions(point: FractionalPoint): Inequality[] {
  const levels = point.instance.requirement.levels.filter((level) => level > 3);
  return levels.flatMap((level) =>
    removalSets(point, (size) => isOddNeed(level - size), MOST_REMOVAL_SETS).flatMap((removed) =>
      violatedTrees(point, findTightSetsWithout(point, removed), level, removed),
    ),
  );
}

/** Where sites stand in a row, the LP skips each with half an edge. Only hinges forbid that. */
export function separateHingedSpPartitions(point: FractionalPoint): Inequality[] {
  const { levels, anyNodesFail } = point.instance.requirement;
  if (!anyNodesFail || !levels.some(isOddNeed)) return [];
  const sets = hingedSets(point);
  return levels.filter(isOddNeed).flatMap((level) => violatedTrees(point, sets, level, []));
}

function violatedTrees(
  point: FractionalPoint,
  all: readonly TightSet[],
  level: number,
  removed: NodeSet,
): Inequality[] {
  const { support, instance } = point;
  const sets = all.filter((set) => set.level === level);
  const share = (level - removed.length - 1) / 2;
  const mayPay = (a: TightSet, b: TightSet, between: number): boolean =>
    between + sharedHinges(a, b) - share > Math.min(a.slack, b.slack) + VIOLATION;
  const branches: Branch[][] = sets.map(() => []);
  const closure = new Marks(support.nodeCount);
  for (const { first, second, between } of adjacentPairs(support, sets, mayPay)) {
    const a = sets[first];
    const b = sets[second];
    const gain = between + hingeGain(support, a, b, closure) - share;
    if (gain <= Math.min(a.slack, b.slack) + VIOLATION) continue;
    branches[first].push({ set: second, gain: gain - b.slack });
    branches[second].push({ set: first, gain: gain - a.slack });
  }
  instance.checkTime();
  return growTrees(support.nodeCount, removed.length, sets, branches).map((tree) => {
    const parts = tree.members.map(({ nodes }) => nodes);
    return seriesParallelInequality(
      instance.requirement,
      parts,
      tree.parents,
      removed,
      hingesOf(tree),
    );
  });
}

function sharedHinges(a: TightSet, b: TightSet): number {
  let shared = 0;
  for (let at = 0; at < a.hinges.length; at++) if (b.hinges.includes(a.hinges[at])) shared++;
  return shared;
}

/** A hinge that two sets share is one more edge between them, less its edges to anywhere else. */
function hingeGain(
  { start, arcHead, arcEdge, weight }: Support,
  a: TightSet,
  b: TightSet,
  closure: Marks,
): number {
  if (a.hinges.length === 0 || b.hinges.length === 0) return 0;
  closure.clear();
  for (const nodes of [a.nodes, b.nodes, a.hinges, b.hinges]) closure.addAll(nodes);
  let gain = 0;
  for (const node of a.hinges) {
    if (!b.hinges.includes(node)) continue;
    gain++;
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      if (!closure.has(arcHead[arc])) gain -= weight[arcEdge[arc]];
    }
  }
  return gain;
}

function hingesOf({ members }: PartTree): Hinge[] {
  const hinges = new Map<number, Hinge>();
  members.forEach((set, part) => {
    for (const node of set.hinges)
      hinges.set(node, { node, first: part, second: hinges.get(node)?.first ?? REST });
  });
  return [...hinges.values()];
}
