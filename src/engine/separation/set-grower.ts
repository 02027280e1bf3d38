import { weightedDegrees, type Graph } from "../../graph/graph";
import { Marks } from "../../graph/marks";
import { SparseSum } from "../../graph/sparse-sum";
import type { NodeSet } from "../inequalities/inequality";
import type { Requirement } from "../instance/requirement";
import { keyWith } from "../random";
import { INTEGRALITY } from "../tolerances";
import { MOST_SLACK, type SetFamily, type TightSet } from "./set-family";

const MOST_ATOMS = 40;
/** A set whose cut is this many times what it began with is not grown further. */
const HOPELESS = 2.5;

/** Grows a set one atom at a time, always by the atom that leaves its cut lightest. */
export class SetGrower {
  readonly nodeCuts: TightSet[] = [];
  private readonly nodeCutKeys = new Set<number>();
  private readonly degree: Float64Array;
  /** The value between the set and each atom outside it. */
  private readonly attachment: SparseSum;
  private readonly taken: Marks;

  /** `graph` has a node for each atom. Where the family has a Z, atoms must be single nodes. */
  constructor(
    private readonly requirement: Requirement,
    private readonly graph: Graph,
    private readonly atoms: readonly NodeSet[],
    private readonly family: SetFamily,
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
    const { family, atoms } = this;
    const { paths, nodeCount, nodesFail, highestLevel } = this.requirement;
    const hopeless = HOPELESS * Math.max(highestLevel, this.degree[seed]);
    const seeksNodeCuts = nodesFail && family.removed.length === 0;
    this.attachment.clear();
    this.taken.clear();
    this.taken.addAll(family.removed);
    const nodes: number[] = [];
    let cut = family.removed.length;
    let key = 0;
    let level = 0;
    for (
      let atom = seed, size = 1;
      atom >= 0 && size <= MOST_ATOMS;
      atom = this.bestNeighbour(), size++
    ) {
      cut += this.take(atom);
      for (let at = 0; at < atoms[atom].length; at++) {
        nodes.push(atoms[atom][at]);
        key = keyWith(key, atoms[atom][at]);
        level = Math.max(level, paths[atoms[atom][at]]);
      }
      if (cut > hopeless || 3 * nodes.length > 2 * nodeCount) return;
      if (cut - level < MOST_SLACK && !family.has(key)) family.add(nodes.slice());
      if (seeksNodeCuts && cut - this.sparedByRemovals() - level < MOST_SLACK)
        this.noteNodeCut(nodes, key);
    }
  }

  /** Returns the change in the cut. */
  private take(atom: number): number {
    const { start, arcHead, arcEdge, weight } = this.graph;
    const { attachment, taken } = this;
    const change = this.degree[atom] - 2 * attachment.values[atom];
    taken.add(atom);
    attachment.values[atom] = 0;
    for (let arc = start[atom]; arc < start[atom + 1]; arc++) {
      if (!taken.has(arcHead[arc])) attachment.add(arcHead[arc], weight[arcEdge[arc]]);
    }
    return change;
  }

  private bestNeighbour(): number {
    const { indices, values, size } = this.attachment;
    const { degree } = this;
    let best = -1;
    let leastChange = Infinity;
    for (let at = 0; at < size; at++) {
      const atom = indices[at];
      if (values[atom] === 0 || degree[atom] - 2 * values[atom] >= leastChange) continue;
      leastChange = degree[atom] - 2 * values[atom];
      best = atom;
    }
    return best;
  }

  /** A neighbour with more than 1 of the cut is better removed: that lowers the need by just 1. */
  private sparedByRemovals(): number {
    const { indices, values, size } = this.attachment;
    let spared = 0;
    for (let at = 0; at < size; at++)
      if (values[indices[at]] > 1) spared += values[indices[at]] - 1;
    return spared;
  }

  private noteNodeCut(nodes: NodeSet, key: number): void {
    if (this.nodeCutKeys.has(key)) return;
    this.nodeCutKeys.add(key);
    const { values, indices, size } = this.attachment;
    const removed: number[] = [];
    for (let at = 0; at < size; at++) {
      const atom = this.atoms[indices[at]];
      if (values[indices[at]] > 1 + INTEGRALITY && atom.length === 1) removed.push(atom[0]);
    }
    const set = removed.length > 0 && this.family.measure(nodes.slice(), removed);
    if (set) this.nodeCuts.push(set);
  }
}
