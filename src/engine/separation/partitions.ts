/**
 * Node-partitions (8). Merging two parts lowers the left-hand side by the value between them and the
 * right-hand side by about what the lesser of them needs. The search is a heuristic: it merges the
 * pair that gains most, again and again, and keeps violated partitions that it passes.
 */
import { Heap } from "../../graph/heap";
import { UnionFind } from "../../graph/union-find";
import type { Inequality, NodeSet } from "../inequalities/inequality";
import { partitionInequality } from "../inequalities/partition";
import { failsWith } from "../instance/instance";
import { VIOLATION } from "../tolerances";
import { removalSets } from "./removal-sets";
import type { FractionalPoint } from "./separator";

const MOST_REMOVAL_SETS = 2;
const MOST_GROUPS = 8;
/** Where some nodes need one path or none, these are the rows that matter, and it pays to seek many. */
const SHAKEN_RUNS = 8;
const SHAKE = 0.3;

export function separatePartitions(point: FractionalPoint): Inequality[] {
  const runs = point.instance.requirement.paths.some((paths) => paths <= 1) ? SHAKEN_RUNS : 1;
  return Array.from({ length: runs }, (_, run) =>
    violatedPartitions(point, [], run > 0 ? SHAKE : 0),
  ).flat();
}

/** Z matters most where it leaves one path, for the right-hand side is then p - 1. */
export function separateNodePartitions(point: FractionalPoint): Inequality[] {
  const { levels } = point.instance.requirement;
  return removalSets(point, (size) => levels.includes(size + 1), MOST_REMOVAL_SETS).flatMap(
    (removed) => violatedPartitions(point, removed, 0),
  );
}

/** Without a risk group's edges a design is still connected, so a ring can have only one of them. */
export function separateGroupPartitions(point: FractionalPoint): Inequality[] {
  return point.instance.requirement.riskGroups
    .map((group) => ({ group, turn: point.random() }))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, MOST_GROUPS)
    .flatMap(({ group }) => violatedPartitions(point, [], 0, [group]));
}

/**
 * The most violated partition on the way, and the coarsest violated one. With tiers or risk groups the
 * finest too: it counts the edges that a design needs, wherever they lie.
 */
function violatedPartitions(
  point: FractionalPoint,
  removed: NodeSet,
  shake: number,
  groups: readonly number[] = [],
): Inequality[] {
  point.instance.checkTime();
  const merging = new Merging(point, removed, groups, shake);
  let [most, mostViolatedAt, lastViolatedAt] = [VIOLATION, -1, -1];
  const finest = !point.instance.requirement.isUniform && merging.violation > VIOLATION ? 0 : -1;
  do {
    const { violation, merges } = merging;
    if (violation > VIOLATION) lastViolatedAt = merges.length;
    if (violation > most - 1e-9) [most, mostViolatedAt] = [violation, merges.length];
  } while (merging.mergeBestPair());
  return [...new Set([finest, mostViolatedAt, lastViolatedAt])]
    .filter((count) => count >= 0)
    .map((count) => {
      const merged = new UnionFind(point.support.nodeCount);
      for (const [kept, gone] of merging.merges.slice(0, count)) merged.union(kept, gone);
      const parts = merged.groups().filter(([node]) => !removed.includes(node));
      // The largest part is left as the rest, which keeps the row's sets small.
      parts.sort((a, b) => b.length - a.length).shift();
      return partitionInequality(point.instance.requirement, parts, removed, groups);
    });
}

/** What a part that needs this many paths adds to the right-hand side. */
const worth = (need: number): number => (need === 0 ? 0 : Math.max(1, need / 2));

/** The support without Z and some risk groups, as its parts are merged. Each part goes by one of its nodes. */
class Merging {
  readonly merges: [kept: number, gone: number][] = [];
  private readonly need: Int32Array;
  private readonly neighbours: Map<number, number>[];
  private readonly pairs = new Heap<{ a: number; b: number; loss: number }>();
  private between = 0;
  private totalWorth = 0;
  private parts = 0;
  private partsNeedingNone = 0;
  private partsNeedingSeveral = 0;

  constructor(
    private readonly point: FractionalPoint,
    removed: NodeSet,
    groups: readonly number[],
    private readonly shake: number,
  ) {
    const { support, instance } = point;
    this.need = instance.requirement.paths.map((paths) =>
      Math.max(0, paths - removed.length - groups.length),
    );
    this.neighbours = Array.from(this.need, () => new Map<number, number>());
    for (let node = 0; node < support.nodeCount; node++)
      if (!removed.includes(node)) this.count(node, 1);
    support.weight.forEach((value, edge) => {
      if (removed.includes(support.u[edge]) || removed.includes(support.v[edge])) return;
      if (failsWith(instance.problem, support.listed[edge], groups)) return;
      this.join(support.u[edge], support.v[edge], value);
      this.between += value;
    });
  }

  get violation(): number {
    if (this.partsNeedingNone > 0 || this.parts < 3) return -Infinity;
    return (
      (this.partsNeedingSeveral > 1 ? Math.ceil(this.totalWorth) : this.totalWorth - 1) -
      this.between
    );
  }

  mergeBestPair(): boolean {
    for (let pair = this.pairs.pop(); pair; pair = this.pairs.pop()) {
      const { a, b } = pair;
      if (!this.neighbours[a].has(b)) continue;
      if (this.loss(a, b) > pair.loss) {
        this.file(a, b);
        continue;
      }
      if (this.neighbours[a].size >= this.neighbours[b].size) this.merge(a, b);
      else this.merge(b, a);
      return true;
    }
    return false;
  }

  private merge(kept: number, gone: number): void {
    this.count(kept, -1);
    this.count(gone, -1);
    this.need[kept] = Math.max(this.need[kept], this.need[gone]);
    this.count(kept, 1);
    this.neighbours[gone].forEach((value, other) => {
      this.neighbours[other].delete(gone);
      if (other === kept) this.between -= value;
      else this.join(kept, other, value);
    });
    this.neighbours[gone].clear();
    this.merges.push([kept, gone]);
  }

  private join(a: number, b: number, value: number): void {
    const total = (this.neighbours[a].get(b) ?? 0) + value;
    this.neighbours[a].set(b, total);
    this.neighbours[b].set(a, total);
    this.file(a, b);
  }

  private file(a: number, b: number): void {
    const loss = this.loss(a, b);
    this.pairs.push(
      { a, b, loss },
      this.shake > 0 ? loss + this.shake * this.point.random() : loss,
    );
  }

  /** A part that needs no path costs nothing to merge, so those go early. */
  private loss(a: number, b: number): number {
    return worth(Math.min(this.need[a], this.need[b])) - (this.neighbours[a].get(b) ?? 0);
  }

  private count(part: number, sign: number): void {
    this.parts += sign;
    this.totalWorth += sign * worth(this.need[part]);
    if (this.need[part] === 0) this.partsNeedingNone += sign;
    if (this.need[part] > 1) this.partsNeedingSeveral += sign;
  }
}
