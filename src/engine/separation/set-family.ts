import { Marks } from "../../graph/marks";
import type { NodeSet } from "../inequalities/inequality";
import { keyWith } from "../random";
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

export const MOST_SLACK = 0.7;
export const NO_NODES: NodeSet = [];

export const smallestFirst = (a: TightSet, b: TightSet): number => a.nodes.length - b.nodes.length;

export function keyOf(nodes: NodeSet): number {
  let key = 0;
  for (let at = 0; at < nodes.length; at++) key = keyWith(key, nodes[at]);
  return key;
}

/** Distinct nearly tight sets of the graph without Z. */
export class SetFamily {
  readonly sets: TightSet[] = [];
  private readonly keys = new Set<number>();
  private readonly inside: Marks;

  constructor(
    private readonly point: FractionalPoint,
    readonly removed: NodeSet,
  ) {
    this.inside = new Marks(point.support.nodeCount);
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
    for (let at = 0; at < nodes.length; at++) {
      for (let arc = start[nodes[at]]; arc < start[nodes[at] + 1]; arc++) {
        if (inside.has(arcHead[arc])) continue;
        arcs.push(arc);
        slack += weight[arcEdge[arc]];
      }
    }
    return slack < MOST_SLACK && level > removed.length
      ? { nodes, removed, hinges: NO_NODES, level, slack, arcs }
      : null;
  }
}
