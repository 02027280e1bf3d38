/**
 * Inequalities are kept as sets of nodes, so that they give the coefficient of any edge, in the core
 * or not. Each is made here, and its right-hand side follows from its sets alone: for any disjoint
 * parts that a separator comes up with, the inequality is valid.
 */
import type { Requirement } from "../instance/requirement";
import type { InequalityKind } from "../types";

export type NodeSet = readonly number[];

/** In place of a part's number: the nodes in no listed part. */
export const REST = -1;

/** A node that belongs to two parts at once. `second` may be the rest. */
export interface Hinge {
  readonly node: number;
  readonly first: number;
  readonly second: number;
}

/** Counts the edges between parts, once the nodes Z and some risk groups have failed. */
export interface PartitionInequality {
  readonly kind: Exclude<InequalityKind, "fPartition">;
  /** Disjoint. The nodes in none of them and not in Z are one more part, the rest. */
  readonly parts: readonly NodeSet[];
  readonly removed: NodeSet;
  readonly groups: readonly number[];
  /** For an SP-partition, each part's parent in a tree on the parts, or -1. */
  readonly parents: readonly number[] | null;
  /** For an SP-partition. They are in none of `parts`. */
  readonly hinges: readonly Hinge[];
  readonly rhs: number;
}

/** Half the sum of degree rows, other inequalities and x(e) <= 1 for e in F, rounded up. */
export interface HalfSum {
  readonly kind: "fPartition";
  readonly nodes: NodeSet;
  readonly terms: readonly Inequality[];
  /** F, as edges of the core. The rows count each of them at least once. */
  readonly exempt: readonly number[];
  readonly rhs: number;
}

export type Inequality = PartitionInequality | HalfSum;

/** (3), or (4) where nodes are removed. */
export function cutInequality(
  requirement: Requirement,
  side: NodeSet,
  removed: NodeSet = [],
  groups: readonly number[] = [],
): PartitionInequality {
  const parts = [requirement.smallerSide(side, removed)];
  const rhs = Math.min(...partLevels(requirement, parts, removed)) - removed.length - groups.length;
  return {
    kind: removed.length > 0 ? "nodeCut" : "cut",
    parts,
    removed,
    groups,
    parents: null,
    hinges: [],
    rhs,
  };
}

/**
 * (8). Where parts need different paths it takes the form of Grötschel, Monma and Stoer: a part that
 * needs one path brings a whole edge, and any other half of its cut.
 */
export function partitionInequality(
  requirement: Requirement,
  parts: readonly NodeSet[],
  removed: NodeSet = [],
): PartitionInequality {
  const levels = partLevels(requirement, parts, removed).sort((a, b) => b - a);
  // The most demanding part needs only as many paths as some other part does.
  const needs = levels.map((level) => Math.min(level, levels[1]) - removed.length);
  const single = needs.filter((need) => need === 1).length;
  const halves = needs.reduce((sum, need) => sum + (need > 1 ? need : 0), 0);
  const whole = halves > 0 ? Math.ceil(halves / 2) + single : single - 1;
  const rhs = needs.every((need) => need > 0) ? whole : 0;
  return { kind: "partition", parts, removed, groups: [], parents: null, hinges: [], rhs };
}

/**
 * (10) with its lifting (11). A tree on the parts, with the rest joined to each, is series-parallel.
 * Any two parts are at most two steps apart in it, so an edge counts once or twice.
 *
 * Where nodes fail, disjoint paths stay edge-disjoint when a node is split into two halves joined by
 * one edge. So the inequality also holds with the halves of a hinge in two parts, each of its edges at
 * the half where it counts least, and the edge between the halves moved to the right-hand side.
 */
export function seriesParallelInequality(
  requirement: Requirement,
  parts: readonly NodeSet[],
  parents: readonly number[],
  removed: NodeSet = [],
  hinges: readonly Hinge[] = [],
): PartitionInequality {
  const apart = [...removed, ...hinges.map(({ node }) => node)];
  const need = Math.min(...partLevels(requirement, parts, apart)) - removed.length;
  const throughHinges = hinges.reduce(
    (sum, { first, second }) => sum + distance(parents, first, second),
    0,
  );
  const rhs = Math.ceil(need / 2) * (parts.length + 1) - 1 - throughHinges;
  return { kind: "spPartition", parts, removed, groups: [], parents, hinges, rhs };
}

/** The coefficient of an edge between two parts. */
export function distance(parents: readonly number[] | null, a: number, b: number): number {
  if (a === b) return 0;
  return parents === null || a === REST || b === REST || parents[a] === b || parents[b] === a
    ? 1
    : 2;
}

/** (12), derived as in the proof of Theorem 4, which holds for any valid rows. */
export function halfSum(
  requirement: Requirement,
  nodes: NodeSet,
  terms: readonly Inequality[],
  exempt: readonly number[],
): HalfSum {
  const degrees = nodes.reduce((sum, node) => sum + requirement.paths[node], 0);
  const total = terms.reduce((sum, term) => sum + term.rhs, degrees) - exempt.length;
  return { kind: "fPartition", nodes, terms, exempt, rhs: Math.ceil(total / 2) };
}

function partLevels(
  requirement: Requirement,
  parts: readonly NodeSet[],
  removed: NodeSet,
): number[] {
  const levels = parts.map((part) => requirement.levelOf(part));
  levels.push(requirement.levelOutside(parts, removed));
  return levels;
}
