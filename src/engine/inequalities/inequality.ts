import type { SparseSum } from "../../graph/sparse-sum";
import type { EdgeGraph } from "../instance/core";
import type { Coefficients } from "./coefficients";

export type NodeSet = readonly number[];

/** What the proof view draws of an inequality. */
export interface Outline {
  readonly parts: readonly NodeSet[];
  readonly removed: NodeSet;
  readonly groups: readonly number[];
  /** Edges of the core that it leaves out of its sum. */
  readonly exempt: readonly number[];
}

/**
 * A sum over edges, with whole coefficients from 0 up, that is at least `rhs` in every design. It is
 * kept as sets of nodes, so that it gives the coefficient of any edge, in the core or not.
 */
export interface Inequality {
  /** Its class, under which it is counted and shown. */
  readonly kind: string;
  readonly rhs: number;
  /** How many roundings of other rows lie behind it. */
  readonly rank: number;
  /** The sets that it cuts and the nodes that it removes, for other separators to try. */
  readonly parts: readonly NodeSet[];
  readonly removed: NodeSet;
  addCoefficients(sum: SparseSum, graph: EdgeGraph, scratch: Coefficients): void;
  /** Weights for the nodes, such that no edge's coefficient is above the sum of its ends'. */
  addNodeWeights(sum: SparseSum, scratch: Coefficients): void;
  /** How much of a node's degree should stand in for its edges in the LP. Any shares are valid. */
  addDegreeShares(add: (node: number, share: number) => void): void;
  outline(): Outline;
}
