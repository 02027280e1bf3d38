/**
 * The sets whose cut is nearly tight. The partition classes are all built from such sets, since the
 * slack of each comes off the violation.
 */
import { contract } from "../../graph/graph";
import type { NodeSet } from "../inequalities/inequality";
import type { FractionalPoint } from "./separator";
import { NO_NODES, SetFamily, smallestFirst, type TightSet } from "./set-family";
import { SetGrower } from "./set-grower";

export interface TightSets {
  readonly sets: readonly TightSet[];
  readonly nodeCuts: readonly TightSet[];
}

/** Grows sets on the reduced graph, and adds those that the LP's rows are made of. */
export function findTightSets(point: FractionalPoint): TightSets {
  const { support, atoms, instance } = point;
  const family = new SetFamily(point, NO_NODES);
  const reduced = atoms.length < support.nodeCount ? contract(support, atoms) : support;
  const grower = new SetGrower(instance.requirement, reduced, atoms, family);
  atoms.forEach((atom, seed) => {
    // Violated rows lie around fractional edges, so sets are grown only from there.
    if (point.hasFractionalEdge(atom[0])) grower.growFrom(seed);
    else family.add(atom);
  });
  instance.checkTime();
  for (const { inequality } of point.rows) {
    inequality.parts.forEach((part) => family.add(part));
  }
  return { sets: family.sets.sort(smallestFirst), nodeCuts: grower.nodeCuts };
}

/** The sets that are nearly tight once Z is removed. Each has edges to Z, so they grow from there. */
export function findTightSetsWithout(
  point: FractionalPoint,
  removed: NodeSet,
): readonly TightSet[] {
  const { support, instance } = point;
  const family = new SetFamily(point, removed);
  const grower = new SetGrower(instance.requirement, support, point.singleNodes, family);
  for (let arc = support.start[removed[0]]; arc < support.start[removed[0] + 1]; arc++) {
    if (!removed.includes(support.arcHead[arc])) grower.growFrom(support.arcHead[arc]);
  }
  return family.sets.sort(smallestFirst);
}
