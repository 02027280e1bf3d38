/**
 * Each step by which the search rules designs out passes through here. A wrong one gives a wrong
 * "optimal" and no error, so the tests hold them all against designs that are known to be optimal.
 */
import type { Inequality } from "../inequalities/inequality";
import type { Candidate } from "../instance/candidates";
import type { Instance } from "../instance/instance";
import type { Fixing } from "../lp/domain";
import { STATISTICS_AT_START } from "../types";
import { fixingsOf, type TreeNode } from "./tree";

/** The designs that agree with all of `within` and cost less than `cutoff`. */
interface Scope {
  readonly within: readonly Fixing[];
  readonly cutoff: number;
}

/** Edges are those of the core, and costs leave out the forced ones. */
export type Deduction =
  /** Every design satisfies it. */
  | { readonly type: "row"; readonly inequality: Inequality }
  /** Every design in the scope agrees with them. */
  | ({ readonly type: "fixings"; readonly fixings: readonly Fixing[] } & Scope)
  /** No design in the scope has any other edge from outside the core. */
  | ({ readonly type: "shortlist"; readonly kept: readonly Candidate[] } & Scope)
  /** The scope has no design. */
  | ({ readonly type: "prune" } & Scope);

export interface Observer {
  readonly onDeduction?: (deduction: Deduction, instance: Instance) => void;
}

/** In place of a node of the tree, null is the whole search. */
export class Recorder {
  readonly cuts = { ...STATISTICS_AT_START.cuts };

  constructor(
    private readonly instance: Instance,
    private readonly observer: Observer,
  ) {}

  row(inequality: Inequality): void {
    this.cuts[inequality.kind]++;
    this.observer.onDeduction?.({ type: "row", inequality }, this.instance);
  }

  fix(node: TreeNode | null, fixings: readonly Fixing[], cutoff: number): void {
    this.observer.onDeduction?.(
      { type: "fixings", fixings, within: [...fixingsOf(node)], cutoff },
      this.instance,
    );
  }

  shortlist(kept: readonly Candidate[], cutoff: number): void {
    this.observer.onDeduction?.({ type: "shortlist", kept, within: [], cutoff }, this.instance);
  }

  prune(node: TreeNode | null, cutoff: number): void {
    this.observer.onDeduction?.(
      { type: "prune", within: [...fixingsOf(node)], cutoff },
      this.instance,
    );
  }
}
