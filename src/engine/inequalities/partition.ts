/**
 * Inequalities on the edges between sets of nodes. Each is made here, and its right-hand side follows
 * from its sets alone: for any disjoint parts that a separator comes up with, it is valid.
 */
import type { SparseSum } from "../../graph/sparse-sum";
import type { EdgeGraph } from "../instance/core";
import { failsWith } from "../instance/instance";
import type { Requirement } from "../instance/requirement";
import { type Coefficients, UNLABELLED } from "./coefficients";
import type { Inequality, NodeSet, Outline } from "./inequality";

/** In place of a part's number: the nodes in no listed part. */
export const REST = UNLABELLED;
const REMOVED = -2;
/** The i-th hinge is labelled `HINGE - i`. */
const HINGE = -3;

/** A node that belongs to two parts at once. `second` may be the rest. */
export interface Hinge {
  readonly node: number;
  readonly first: number;
  readonly second: number;
}

/** Counts the edges between parts, once the nodes Z and some risk groups have failed. */
class PartitionInequality implements Inequality {
  readonly rank = 0;

  constructor(
    readonly kind: string,
    readonly rhs: number,
    /** Disjoint. The nodes in none of them and not in Z are one more part, the rest. */
    readonly parts: readonly NodeSet[],
    readonly removed: NodeSet,
    readonly groups: readonly number[] = [],
    /** For an SP-partition, each part's parent in a tree on the parts, or -1. */
    readonly parents: readonly number[] | null = null,
    /** For an SP-partition. They are in none of `parts`. */
    readonly hinges: readonly Hinge[] = [],
  ) {}

  addCoefficients(sum: SparseSum, graph: EdgeGraph, scratch: Coefficients): void {
    this.label(scratch.labels, true);
    for (let part = 0; part < this.parts.length; part++) this.addPart(sum, graph, scratch, part);
    if (this.hinges.length > 0) this.addHinges(sum, graph, scratch.labels);
    this.label(scratch.labels, false);
  }

  addNodeWeights(sum: SparseSum): void {
    for (const part of this.parts) for (const node of part) sum.add(node, 1);
    for (const { node } of this.hinges) sum.add(node, 1);
  }

  addDegreeShares(add: (node: number, share: number) => void): void {
    if (this.parents || this.parts.length <= 3) return;
    for (const part of this.parts) if (part.length === 1) add(part[0], 0.5);
  }

  outline(): Outline {
    const { parts, removed, groups, hinges } = this;
    return { parts, removed: [...removed, ...hinges.map(({ node }) => node)], groups, exempt: [] };
  }

  /** Sets `partOf` for the nodes that the inequality names, or clears it. */
  private label(partOf: Int32Array, isOn: boolean): void {
    const { parts, removed, hinges } = this;
    for (let part = 0; part < parts.length; part++) {
      const nodes = parts[part];
      for (let at = 0; at < nodes.length; at++) partOf[nodes[at]] = isOn ? part : REST;
    }
    for (let at = 0; at < removed.length; at++) partOf[removed[at]] = isOn ? REMOVED : REST;
    for (let at = 0; at < hinges.length; at++) partOf[hinges[at].node] = isOn ? HINGE - at : REST;
  }

  /** The edges from one part to the earlier ones and to the rest. */
  private addPart(
    sum: SparseSum,
    graph: EdgeGraph,
    { labels: partOf, instance }: Coefficients,
    part: number,
  ): void {
    const { parts, groups, parents } = this;
    const { start, arcHead, arcEdge, listed } = graph;
    const nodes = parts[part];
    for (let at = 0; at < nodes.length; at++) {
      for (let arc = start[nodes[at]]; arc < start[nodes[at] + 1]; arc++) {
        const other = partOf[arcHead[arc]];
        if (other >= part || other < REST) continue;
        if (failsWith(instance.problem, listed[arcEdge[arc]], groups)) continue;
        sum.add(arcEdge[arc], distance(parents, part, other));
      }
    }
  }

  private addHinges(sum: SparseSum, graph: EdgeGraph, partOf: Int32Array): void {
    const { hinges, parents } = this;
    hinges.forEach(({ node, first, second }, at) => {
      const to = (part: number): number =>
        Math.min(distance(parents, first, part), distance(parents, second, part));
      for (let arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
        const other = partOf[graph.arcHead[arc]];
        if (other === REMOVED || other < HINGE - at) continue;
        const steps =
          other > HINGE
            ? to(other)
            : Math.min(to(hinges[HINGE - other].first), to(hinges[HINGE - other].second));
        if (steps > 0) sum.add(graph.arcEdge[arc], steps);
      }
    });
  }
}

/** (3), or (4) where nodes are removed. */
export function cutInequality(
  requirement: Requirement,
  side: NodeSet,
  removed: NodeSet = [],
  groups: readonly number[] = [],
): Inequality {
  const parts = [requirement.smallerSide(side, removed)];
  const rhs = Math.min(...partLevels(requirement, parts, removed)) - removed.length - groups.length;
  return new PartitionInequality(
    removed.length > 0 ? "nodeCut" : "cut",
    rhs,
    parts,
    removed,
    groups,
  );
}

/**
 * (8). Where parts need different paths it takes the form of Grötschel, Monma and Stoer: a part that
 * needs one path brings a whole edge, and any other half of its cut.
 */
export function partitionInequality(
  requirement: Requirement,
  parts: readonly NodeSet[],
  removed: NodeSet = [],
  groups: readonly number[] = [],
): Inequality {
  const levels = partLevels(requirement, parts, removed).sort((a, b) => b - a);
  // The most demanding part needs only as many paths as some other part does.
  const needs = levels.map((level) => Math.min(level, levels[1]) - removed.length - groups.length);
  const single = needs.filter((need) => need === 1).length;
  const halves = needs.reduce((sum, need) => sum + (need > 1 ? need : 0), 0);
  const whole = halves > 0 ? Math.ceil(halves / 2) + single : single - 1;
  const rhs = needs.every((need) => need > 0) ? whole : 0;
  return new PartitionInequality("partition", rhs, parts, removed, groups);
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
): Inequality {
  const apart = [...removed, ...hinges.map(({ node }) => node)];
  const need = Math.min(...partLevels(requirement, parts, apart)) - removed.length;
  const throughHinges = hinges.reduce(
    (sum, { first, second }) => sum + distance(parents, first, second),
    0,
  );
  const rhs = Math.ceil(need / 2) * (parts.length + 1) - 1 - throughHinges;
  return new PartitionInequality("spPartition", rhs, parts, removed, [], parents, hinges);
}

/** The coefficient of an edge between two parts. */
export function distance(parents: readonly number[] | null, a: number, b: number): number {
  if (a === b) return 0;
  return parents === null || a === REST || b === REST || parents[a] === b || parents[b] === a
    ? 1
    : 2;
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
