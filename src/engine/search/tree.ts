import { Heap } from "../../graph/heap";
import type { Fixing } from "../lp/domain";
import type { LpPoint } from "../lp/relaxation";

export interface Branch extends Fixing {
  /** The edge's value and the LP's in the parent. */
  readonly from: number;
  readonly parentObjective: number;
}

export interface TreeNode {
  readonly parent: TreeNode | null;
  readonly branch: Branch | null;
  /** What the parent's reduced costs fixed. */
  readonly inherited: readonly Fixing[];
  readonly bound: number;
  /** Until the node is solved: the way back to its parent's basis. */
  resume?: () => void;
}

/** A child is taken next while its bound is within this share of the gap above the least. */
const PLUNGE = 0.5;

export function* fixingsOf(node: TreeNode | null): Iterable<Fixing> {
  for (; node; node = node.parent) {
    if (node.branch) yield node.branch;
    yield* node.inherited;
  }
}

/** The open nodes: best bound first, but with plunges, in which the LP's basis stays close. */
export class Tree {
  private readonly open = new Heap<TreeNode>();
  /** Taken before the others, the last first. Their bounds never fall along it. */
  private readonly plunge: TreeNode[];

  /** With `mostOpen` nodes waiting it goes depth first, so that its memory grows no more. */
  constructor(
    rootBound: number,
    private readonly mostOpen = Infinity,
  ) {
    this.plunge = [{ parent: null, branch: null, inherited: [], bound: rootBound }];
  }

  /** No design in an open node is cheaper. */
  get bound(): number {
    return Math.min(this.open.leastKey, this.plunge.at(0)?.bound ?? Infinity);
  }

  next(): TreeNode | undefined {
    return this.plunge.pop() ?? this.open.pop();
  }

  split(
    parent: TreeNode,
    point: Pick<LpPoint, "x" | "objective"> & { bound: number },
    edge: number,
    inherited: readonly Fixing[],
    cutoff: number,
    resume?: () => void,
  ): void {
    const bound = Math.max(parent.bound, point.bound);
    const [without, withEdge] = ([0, 1] as const).map((value): TreeNode => {
      const branch = { edge, value, from: point.x[edge], parentObjective: point.objective };
      return { parent, branch, inherited, bound, resume };
    });
    if (this.open.size >= this.mostOpen) return void this.plunge.push(without, withEdge);
    this.open.push(without, bound);
    const least = this.open.leastKey;
    if (bound - least <= PLUNGE * (cutoff - least)) this.plunge.push(withEdge);
    else this.open.push(withEdge, bound);
  }
}
