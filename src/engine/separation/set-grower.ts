import { weightedDegrees, type Graph } from "../../graph/graph";
import type { NodeSet } from "../inequalities/inequality";
import type { Requirement } from "../instance/requirement";
import { joinKeys } from "../random";
import { INTEGRALITY } from "../tolerances";
import { keyOf, MOST_SLACK, type SetFamily, type TightSet } from "./set-family";

const MOST_ATOMS = 40;
/** A set whose cut is this many times what it began with is not grown further. */
const HOPELESS = 2.5;
/** In place of an atom's attachment: it is in the set, or in Z. */
const TAKEN = -1;

/** Grows a set one atom at a time, always by the atom that leaves its cut lightest. */
export class SetGrower {
  readonly nodeCuts: TightSet[] = [];
  /** Growth from a set that was met before would only repeat itself. */
  private readonly met = new Set<number>();
  private readonly degree: Float64Array;
  private readonly keys: number[];
  /** The value between the set and each atom outside it. */
  private readonly attachment: Float64Array;
  /** The first `frontierSize` are the atoms with some attachment. */
  private readonly frontier: Int32Array;
  private frontierSize = 0;

  /** `graph` has a node for each atom. Where the family has a Z, atoms must be single nodes. */
  constructor(
    private readonly requirement: Requirement,
    private readonly graph: Graph,
    private readonly atoms: readonly NodeSet[],
    private readonly family: SetFamily,
  ) {
    this.degree = weightedDegrees(graph);
    this.keys = atoms.map(keyOf);
    this.attachment = new Float64Array(graph.nodeCount);
    this.frontier = new Int32Array(graph.nodeCount);
    for (const node of family.removed) {
      this.attachment[node] = TAKEN;
      for (let arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
        this.degree[graph.arcHead[arc]] -= graph.weight[graph.arcEdge[arc]];
      }
    }
  }

  growFrom(seed: number): void {
    const { family, attachment, frontier, requirement } = this;
    const hopeless = HOPELESS * Math.max(requirement.highestLevel, this.degree[seed]);
    const seeksNodeCuts = requirement.anyNodesFail && family.removed.length === 0;
    const taken: number[] = [];
    const nodes: number[] = [];
    let cut = family.removed.length;
    let key = 0;
    let level = 0;
    for (let atom = seed; atom >= 0 && taken.length < MOST_ATOMS; atom = this.popBestNeighbour()) {
      taken.push(atom);
      key = joinKeys(key, this.keys[atom]);
      cut += this.degree[atom] - 2 * attachment[atom];
      const members = this.atoms[atom];
      for (let at = 0; at < members.length; at++) nodes.push(members[at]);
      if (cut > hopeless || 3 * nodes.length > 2 * requirement.nodeCount || this.met.has(key))
        break;
      this.met.add(key);
      if (level < requirement.highestLevel) level = Math.max(level, requirement.levelOf(members));
      this.take(atom);
      if (cut - level < MOST_SLACK) family.add(nodes.slice());
      if (seeksNodeCuts) this.noteNodeCut(nodes, cut - level);
    }
    for (let at = 0; at < taken.length; at++) attachment[taken[at]] = 0;
    while (this.frontierSize > 0) attachment[frontier[--this.frontierSize]] = 0;
  }

  private take(atom: number): void {
    const { start, arcHead, arcEdge, weight } = this.graph;
    const { attachment } = this;
    attachment[atom] = TAKEN;
    for (let arc = start[atom], end = start[atom + 1]; arc < end; arc++) {
      const head = arcHead[arc];
      const before = attachment[head];
      if (before === TAKEN) continue;
      if (before === 0) this.frontier[this.frontierSize++] = head;
      attachment[head] = before + weight[arcEdge[arc]];
    }
  }

  private popBestNeighbour(): number {
    const { frontier, frontierSize, attachment, degree } = this;
    if (frontierSize === 0) return -1;
    let best = 0;
    let leastChange = Infinity;
    for (let at = 0; at < frontierSize; at++) {
      const change = degree[frontier[at]] - 2 * attachment[frontier[at]];
      if (change >= leastChange) continue;
      leastChange = change;
      best = at;
    }
    const atom = frontier[best];
    frontier.copyWithin(best, best + 1, this.frontierSize--);
    return atom;
  }

  /** A neighbour with more than 1 of the cut is better removed: that lowers the need by just 1. */
  private noteNodeCut(nodes: NodeSet, cutSlack: number): void {
    const { frontier, frontierSize, attachment } = this;
    const removed: number[] = [];
    let slack = cutSlack;
    for (let at = 0; at < frontierSize; at++) {
      const atom = frontier[at];
      if (attachment[atom] <= 1 + INTEGRALITY || this.atoms[atom].length > 1) continue;
      removed.push(this.atoms[atom][0]);
      slack -= attachment[atom] - 1;
    }
    const set =
      removed.length > 0 && slack < MOST_SLACK && this.family.measure(nodes.slice(), removed);
    if (set) this.nodeCuts.push(set);
  }
}
