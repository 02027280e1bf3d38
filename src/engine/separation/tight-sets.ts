/**
 * The sets whose cut is nearly tight. The partition classes are all built from such sets, since the
 * slack of each comes off the violation.
 */
import { contract, weightedDegrees, type WeightedGraph } from "../../graph/graph";
import { Marks } from "../../graph/marks";
import { SparseSum } from "../../graph/sparse-sum";
import type { NodeSet } from "../inequalities/inequality";
import { scramble } from "../random";
import type { FractionalPoint } from "./separator";

export interface TightSet {
  readonly nodes: NodeSet;
  /** Z. */
  readonly removed: NodeSet;
  /** Neighbours that it shares with other parts of an SP-partition. */
  readonly hinges: NodeSet;
  /** The most paths that one of its nodes needs. */
  readonly level: number;
  readonly slack: number;
  /** The arcs of the support that leave it, those into Z and its hinges aside. */
  readonly arcs: readonly number[];
}

export interface TightSets {
  readonly sets: readonly TightSet[];
  readonly nodeCuts: readonly TightSet[];
}

const MOST_SLACK = 0.7;
const MOST_ATOMS = 40;
/** A set whose cut is this many times what it began with is not grown further. */
const HOPELESS = 2.5;

/** Grows sets on the reduced graph, and adds those that the LP's rows are made of. */
export function findTightSets(point: FractionalPoint): TightSets {
  const { support, atoms } = point;
  const family = new Family(point, []);
  const reduced = atoms.length < support.nodeCount ? contract(support, atoms) : support;
  const grower = new Grower(point, reduced, atoms, family);
  for (const atom of atoms) family.add(atom);
  for (let seed = 0; seed < atoms.length; seed++) grower.growFrom(seed);
  for (const { inequality } of point.rows) {
    if (inequality.kind !== "fPartition") for (const part of inequality.parts) family.add(part);
  }
  return { sets: family.sets, nodeCuts: grower.nodeCuts };
}

/** The sets that are nearly tight once Z is removed. Each has edges to Z, so they grow from there. */
export function findTightSetsWithout(
  point: FractionalPoint,
  removed: NodeSet,
): readonly TightSet[] {
  const { start, arcHead } = point.support;
  const family = new Family(point, removed);
  const grower = new Grower(point, point.support, null, family);
  for (const seed of arcHead.subarray(start[removed[0]], start[removed[0] + 1])) {
    if (removed.includes(seed)) continue;
    family.add([seed]);
    grower.growFrom(seed);
  }
  return family.sets;
}

/** Distinct nearly tight sets of the graph without Z. */
class Family {
  readonly sets: TightSet[] = [];
  private readonly keys = new Set<number>();
  private readonly inside: Marks;

  constructor(
    private readonly point: FractionalPoint,
    readonly removed: NodeSet,
  ) {
    this.inside = new Marks(point.support.nodeCount);
  }

  has(key: number): boolean {
    return this.keys.has(key);
  }

  add(nodes: NodeSet): void {
    const key = keyOf(nodes);
    if (this.keys.has(key)) return;
    this.keys.add(key);
    const set = this.measure(nodes, this.removed);
    if (set) this.sets.push(set);
  }

  /** Null unless it is nearly tight. */
  measure(nodes: NodeSet, removed: NodeSet): TightSet | null {
    const { start, arcHead, arcEdge, weight } = this.point.support;
    const { inside } = this;
    inside.clear();
    inside.addAll(nodes);
    inside.addAll(removed);
    const level = this.point.instance.requirement.levelOf(nodes);
    const arcs: number[] = [];
    let slack = removed.length - level;
    for (const node of nodes) {
      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        if (inside.has(arcHead[arc])) continue;
        arcs.push(arc);
        slack += weight[arcEdge[arc]];
      }
    }
    return slack < MOST_SLACK && level > removed.length
      ? { nodes, removed, hinges: [], level, slack, arcs }
      : null;
  }
}

/** Grows a set one atom at a time, always by the atom that leaves its cut lightest. */
class Grower {
  readonly nodeCuts: TightSet[] = [];
  private readonly nodeCutKeys = new Set<number>();
  private readonly degree: Float64Array;
  private readonly attachment: SparseSum;
  private readonly taken: Marks;

  /** Without `atoms`, the graph is the support itself. */
  constructor(
    private readonly point: FractionalPoint,
    private readonly graph: WeightedGraph,
    private readonly atoms: readonly NodeSet[] | null,
    private readonly family: Family,
  ) {
    this.degree = weightedDegrees(graph);
    for (const node of family.removed) {
      for (let arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
        this.degree[graph.arcHead[arc]] -= graph.weight[graph.arcEdge[arc]];
      }
    }
    this.attachment = new SparseSum(graph.nodeCount);
    this.taken = new Marks(graph.nodeCount);
  }

  growFrom(seed: number): void {
    const { graph, degree, attachment, taken, family, atoms } = this;
    const { paths, nodeCount, nodesFail, highestLevel } = this.point.instance.requirement;
    const { values, indices } = attachment;
    attachment.clear();
    taken.clear();
    taken.addAll(family.removed);
    const nodes: number[] = [];
    let [cut, key, level] = [family.removed.length, 0, 0];
    for (let next = seed, size = 1; next >= 0 && size <= MOST_ATOMS; size++) {
      cut += degree[next] - 2 * values[next];
      taken.add(next);
      for (const node of atoms ? atoms[next] : [next]) {
        nodes.push(node);
        key += scramble(node);
        level = Math.max(level, paths[node]);
      }
      if (cut > HOPELESS * Math.max(highestLevel, degree[seed]) || 3 * nodes.length > 2 * nodeCount)
        return;
      for (let arc = graph.start[next]; arc < graph.start[next + 1]; arc++) {
        attachment.add(graph.arcHead[arc], graph.weight[graph.arcEdge[arc]]);
      }
      next = -1;
      let [bestGain, spared] = [-Infinity, 0];
      for (let at = 0; at < attachment.size; at++) {
        const atom = indices[at];
        if (taken.has(atom)) continue;
        if (values[atom] > 1) spared += values[atom] - 1;
        const gain = 2 * values[atom] - degree[atom];
        if (gain <= bestGain) continue;
        bestGain = gain;
        next = atom;
      }
      if (cut - level < MOST_SLACK && !family.has(key)) family.add(nodes.slice());
      if (nodesFail && atoms && spared > 1e-3 && cut - spared - level < MOST_SLACK) {
        this.noteNodeCut(nodes, key, atoms);
      }
    }
  }

  /** A neighbour with more than 1 of the cut is better removed: that lowers the need by just 1. */
  private noteNodeCut(nodes: NodeSet, key: number, atoms: readonly NodeSet[]): void {
    if (this.nodeCutKeys.has(key)) return;
    this.nodeCutKeys.add(key);
    const { values, indices, size } = this.attachment;
    const removed: number[] = [];
    for (let at = 0; at < size; at++) {
      const atom = indices[at];
      if (this.taken.has(atom) || values[atom] <= 1 + 1e-6 || atoms[atom].length > 1) continue;
      removed.push(atoms[atom][0]);
    }
    const set = removed.length > 0 && this.family.measure(nodes.slice(), removed);
    if (set) this.nodeCuts.push(set);
  }
}

export function keyOf(nodes: NodeSet): number {
  let key = 0;
  for (let at = 0; at < nodes.length; at++) key += scramble(nodes[at]);
  return key;
}
