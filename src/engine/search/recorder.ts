/**
 * Each step by which the search rules designs out passes through here. A wrong one gives a wrong
 * "optimal" and no error, so the tests hold them all against designs that are known to be optimal.
 */
import type { ArcGraph } from "../directed/arc-graph";
import type { ArcRow } from "../directed/rows";
import type { Inequality } from "../inequalities/inequality";
import type { Candidate } from "../instance/candidates";
import type { Instance } from "../instance/instance";
import type { Fixing } from "../lp/domain";
import type { SeparatorWork } from "../types";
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

/** The same of the directed search, where a fixing's edge is a column, and designs have no edge to spare. */
type ArcStep =
  | { readonly type: "row"; readonly row: ArcRow }
  | { readonly type: "fixings"; readonly fixings: readonly Fixing[] }
  /** The search goes on with this graph, which still has a cheapest design in the scope. */
  | { readonly type: "reduction" }
  | { readonly type: "prune" };

export type ArcDeduction = ArcStep & Scope;

export interface Observer {
  readonly onArcDeduction?: (deduction: ArcDeduction, graph: ArcGraph, instance: Instance) => void;
  readonly onDeduction?: (deduction: Deduction, instance: Instance) => void;
}

/** In place of a node of the tree, null is the whole search. */
export class Recorder {
  readonly cuts: Record<string, number> = {};
  readonly separators: Record<string, SeparatorWork> = {};

  constructor(
    private readonly instance: Instance,
    private readonly observer: Observer,
  ) {}

  call(separator: string, seconds: number): void {
    const work = (this.separators[separator] ??= { calls: 0, rows: 0, seconds: 0 });
    work.calls++;
    work.seconds += seconds;
  }

  row(inequality: Inequality, separator: string): void {
    this.cuts[inequality.kind] = (this.cuts[inequality.kind] ?? 0) + 1;
    this.separators[separator].rows++;
    this.observer.onDeduction?.({ type: "row", inequality }, this.instance);
  }

  fix(node: TreeNode | null, fixings: readonly Fixing[], cutoff: number): void {
    this.observer.onDeduction?.(
      { type: "fixings", fixings, within: [...fixingsOf(node)], cutoff },
      this.instance,
    );
  }

  /** A row of no separator is one of the dual ascent's. */
  arcRow(graph: ArcGraph, row: ArcRow, cutoff: number, separator?: string): void {
    this.cuts[row.kind] = (this.cuts[row.kind] ?? 0) + 1;
    if (separator) this.separators[separator].rows++;
    this.arcs({ type: "row", row }, graph, null, cutoff);
  }

  arcs(step: ArcStep, graph: ArcGraph, node: TreeNode | null, cutoff: number): void {
    this.observer.onArcDeduction?.(
      { ...step, within: [...fixingsOf(node)], cutoff },
      graph,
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
