/** Cuts (3) and node-cuts (4): by Menger's theorem, the requirement itself. The search is exact. */
import { cutInequality, type Inequality } from "../inequalities/inequality";
import { WeakCutSearch } from "../instance/weak-cuts";
import type { FractionalPoint, Separator } from "./separator";

const MOST_CUTS = 1000;

function weakCuts({ instance, support }: FractionalPoint, nodesFail: boolean): Inequality[] {
  return new WeakCutSearch(instance, support, support.weight, nodesFail)
    .find(MOST_CUTS)
    .map(({ side, removed, groups }) => cutInequality(instance.requirement, side, removed, groups));
}

export const cutSeparator: Separator = {
  kind: "cut",
  separate: (point) => weakCuts(point, false),
};

export const nodeCutSeparator: Separator = {
  kind: "nodeCut",
  separate: (point) => (point.instance.requirement.nodesFail ? weakCuts(point, true) : []),
};
