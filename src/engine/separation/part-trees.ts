import { Marks } from "../../graph/marks";
import { VIOLATION } from "../tolerances";
import type { TightSet } from "./set-family";

/** A set that another could be joined to, and what that would add to the violation. */
export interface Branch {
  readonly set: number;
  readonly gain: number;
}

export interface PartTree {
  readonly members: TightSet[];
  readonly parents: number[];
}

const MOST_PARTS = 40;
/** Of branches with like gains the smallest is best, as it leaves room for more parts. */
const SIZE_PENALTY = 0.02;

/** Trees of sets that do not overlap and whose gains exceed the slack of their root. */
export function growTrees(
  nodeCount: number,
  removedCount: number,
  sets: readonly TightSet[],
  branches: Branch[][],
): PartTree[] {
  const merit = ({ set, gain }: Branch): number =>
    gain / (1 + SIZE_PENALTY * sets[set].nodes.length);
  const roots = [...sets.keys()].filter((set) => branches[set].length > 0);
  for (const root of roots) branches[root].sort((a, b) => merit(b) - merit(a));
  const promise = (root: number): number => merit(branches[root][0]) - sets[root].slack;
  const room = new Room(nodeCount, removedCount);
  const isUsed = new Uint8Array(sets.length);
  const trees: PartTree[] = [];
  for (const root of roots.sort((a, b) => promise(b) - promise(a))) {
    if (isUsed[root]) continue;
    const [members, parents, nextBranch] = [[root], [-1], [0]];
    let violation = -sets[root].slack;
    room.clear();
    room.take(sets[root]);
    while (members.length < MOST_PARTS) {
      let best: Branch | null = null;
      let bestParent = -1;
      for (let parent = 0; parent < members.length; parent++) {
        const own = branches[members[parent]];
        // Room only shrinks, so a branch that does not fit now never will.
        let at = nextBranch[parent];
        while (at < own.length && !room.fits(sets[own[at].set], sets[members[parent]])) at++;
        nextBranch[parent] = at;
        if (at < own.length && (!best || merit(own[at]) > merit(best)))
          [best, bestParent] = [own[at], parent];
      }
      if (!best || best.gain <= VIOLATION) break;
      members.push(best.set);
      parents.push(bestParent);
      nextBranch.push(0);
      violation += best.gain;
      room.take(sets[best.set]);
    }
    if (violation <= VIOLATION) continue;
    for (const member of members) isUsed[member] = 1;
    trees.push({ members: members.map((member) => sets[member]), parents });
    if (trees.length > 50 + nodeCount / 2) break;
  }
  return trees;
}

/** Which nodes a tree has taken. Only a hinge is taken twice, by a part and its parent. */
class Room {
  private readonly taken: Marks;
  private readonly takenTwice: Marks;

  private free = 0;

  constructor(
    private readonly nodeCount: number,
    private readonly removedCount: number,
  ) {
    this.taken = new Marks(nodeCount);
    this.takenTwice = new Marks(nodeCount);
  }

  clear(): void {
    this.free = this.nodeCount - this.removedCount;
    this.taken.clear();
    this.takenTwice.clear();
  }

  fits(set: TightSet, parent: TightSet): boolean {
    if (this.taken.hasAny(set.nodes) || this.takenTwice.hasAny(set.hinges)) return false;
    let needed = set.nodes.length;
    for (const node of set.hinges) {
      if (!this.taken.has(node)) needed++;
      else if (!parent.hinges.includes(node)) return false;
    }
    // One node must be left to be the rest.
    return needed < this.free;
  }

  take(set: TightSet): void {
    this.taken.addAll(set.nodes);
    this.free -= set.nodes.length;
    for (const node of set.hinges) {
      if (this.taken.has(node)) this.takenTwice.add(node);
      else this.free--;
      this.taken.add(node);
    }
  }
}
