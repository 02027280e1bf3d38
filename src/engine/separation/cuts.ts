/** Cuts (3) and node-cuts (4): by Menger's theorem, the requirement itself. The search is exact. */
import { cutInequality, type Inequality } from "../inequalities/inequality";
import { WeakCutSearch } from "../instance/weak-cuts";
import type { FractionalPoint } from "./separator";

function weakCuts({ instance, support }: FractionalPoint, nodesFail: boolean): Inequality[] {
  return new WeakCutSearch(instance, support, support.weight, nodesFail)
    .find(100 + support.nodeCount)
    .map(({ side, removed, groups }) => cutInequality(instance.requirement, side, removed, groups));
}

export const separateCuts = (point: FractionalPoint): Inequality[] => weakCuts(point, false);

export const separateNodeCuts = (point: FractionalPoint): Inequality[] =>
  point.instance.requirement.nodesFail ? weakCuts(point, true) : [];
