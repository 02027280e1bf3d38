import { Marks } from "../../graph/marks";
import { SparseSum } from "../../graph/sparse-sum";
import type { EdgeGraph } from "../instance/core";
import type { Instance } from "../instance/instance";
import type { Inequality } from "./inequality";

export const UNLABELLED = -1;

/** The memory in which inequalities work out their coefficients. Each result is reused by the next. */
export class Coefficients {
  /** By node. Whoever sets them clears them again. */
  readonly labels: Int32Array;
  /** By edge of the core. */
  marks = new Marks(0);
  private readonly sums: SparseSum[] = [];
  private capacity = 0;

  constructor(readonly instance: Instance) {
    this.labels = new Int32Array(instance.requirement.nodeCount).fill(UNLABELLED);
  }

  /** The coefficients of a graph's edges. */
  on(graph: EdgeGraph, inequality: Inequality): SparseSum {
    this.reserve(graph.edgeCount);
    const sum = this.emptySum(0);
    inequality.addCoefficients(sum, graph, this);
    return sum;
  }

  nodeWeights(inequality: Inequality): SparseSum {
    this.reserve(this.labels.length);
    const sum = this.emptySum(0);
    inequality.addNodeWeights(sum, this);
    return sum;
  }

  /** A row that sums others takes the one of its own rank, which none of those has. */
  emptySum(rank: number): SparseSum {
    const sum = (this.sums[rank] ??= new SparseSum(this.capacity));
    sum.clear();
    return sum;
  }

  private reserve(size: number): void {
    const needed = Math.max(size, this.instance.core.size);
    if (needed <= this.capacity) return;
    this.capacity = 2 * needed;
    this.sums.length = 0;
    this.marks = new Marks(this.capacity);
  }
}
