import { Marks } from "../../graph/marks";
import type { Problem } from "../types";

/** How many failures each set of nodes must survive. */
export class Requirement {
  readonly nodeCount: number;
  readonly nodesFail: boolean;
  /** Any nodes can fail together, as the paper's inequalities with Z need. */
  readonly anyNodesFail: boolean;
  /** The failures that count are those that spare all of one of these sets. */
  readonly sparedSets: readonly (readonly number[])[];
  /** For each node, the paths that it needs to some other node: the least degree it can have. */
  readonly paths: Int32Array;
  readonly maxDegree: readonly number[];
  /** The distinct positive values of `paths`, highest first. */
  readonly levels: readonly number[];
  readonly highestLevel: number;
  /** The groups of two or more edges. A group of one fails no differently from its edge. */
  readonly riskGroups: readonly number[];
  /** All nodes need the same paths, and there is no risk group: the paper's problem. */
  readonly isUniform: boolean;
  readonly limitsDegrees: boolean;
  private readonly mostDemandingFirst: Int32Array;
  private readonly named: Marks;

  constructor(problem: Problem) {
    this.nodeCount = problem.paths.length;
    this.highestLevel = [...problem.paths].sort((a, b) => b - a)[1] ?? 0;
    this.nodesFail = problem.connectivity === "node" && this.highestLevel > 1;
    const { root, hubs = [] } = problem;
    const canAllFail = this.nodesFail && hubs.length > 0 && hubs.length < this.highestLevel;
    this.anyNodesFail = this.nodesFail && root === undefined;
    this.sparedSets =
      root === undefined ? [[]] : canAllFail ? hubs.map((hub) => [root, hub]) : [[root]];
    const paths = Int32Array.from(problem.paths, (own) => Math.min(own, this.highestLevel));
    this.paths = paths;
    this.maxDegree = problem.maxDegree;
    this.limitsDegrees = problem.maxDegree.some(Number.isFinite);
    this.levels = [...new Set(paths)].filter((level) => level > 0).sort((a, b) => b - a);
    this.riskGroups = this.highestLevel > 1 ? sharedGroups(problem) : [];
    this.isUniform = paths.every((own) => own === paths[0]) && this.riskGroups.length === 0;
    this.mostDemandingFirst = paths
      .map((_, node) => node)
      .sort((a, b) => paths[b] - paths[a] || a - b);
    this.named = new Marks(this.nodeCount);
  }

  levelOf(nodes: readonly number[]): number {
    let level = 0;
    for (let at = 0; at < nodes.length && level < this.highestLevel; at++) {
      level = Math.max(level, this.paths[nodes[at]]);
    }
    return level;
  }

  /** The level of the nodes in none of these sets, or 0 if there are none. */
  levelOutside(sets: readonly (readonly number[])[], removed: readonly number[]): number {
    const node = this.mostDemandingOutside(sets, removed);
    return node < 0 ? 0 : this.paths[node];
  }

  mostDemandingOutside(sets: readonly (readonly number[])[], removed: readonly number[]): number {
    const { named, mostDemandingFirst } = this;
    named.clear();
    named.addAll(removed);
    for (const set of sets) named.addAll(set);
    for (let at = 0; at < mostDemandingFirst.length; at++) {
      if (!named.has(mostDemandingFirst[at])) return mostDemandingFirst[at];
    }
    return -1;
  }

  /** The smaller of a side and the nodes that are neither in it nor removed. */
  smallerSide(side: readonly number[], removed: readonly number[]): readonly number[] {
    if (2 * side.length + removed.length <= this.nodeCount) return side;
    this.named.clear();
    this.named.addAll(side);
    this.named.addAll(removed);
    const other: number[] = [];
    for (let node = 0; node < this.nodeCount; node++) if (!this.named.has(node)) other.push(node);
    return other;
  }
}

function sharedGroups({ edges }: Problem): number[] {
  const sizes = new Map<number, number>();
  for (const { groups } of edges) {
    for (const group of groups) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  }
  return [...sizes].filter(([, size]) => size > 1).map(([group]) => group);
}
