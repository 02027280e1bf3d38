/** Each step by which the search under a budget rules designs out passes through here, for the tests to judge. */
import type { Fixing } from "../lp/domain";
import { fixingsOf, type TreeNode } from "../search/tree";
import type { SeparatorWork, Statistics } from "../types";
import type { Columns } from "./columns";
import type { Objective } from "./relaxation";
import type { Row } from "./rows";

/** The points that agree with all of `within`, where a fixing's edge is a column, and are below `cutoff`. */
interface Scope {
  readonly objective: Objective;
  readonly within: readonly Fixing[];
  readonly cutoff: number;
}

/** A point is a design with no edge to spare, and all the prizes that it protects. */
export type BudgetDeduction =
  /** Every point satisfies it. */
  | { readonly type: "row"; readonly row: Row }
  /** Every point in the scope agrees with them. */
  | ({ readonly type: "fixings"; readonly fixings: readonly Fixing[] } & Scope)
  /** The scope has no point that meets the goal's row. */
  | ({ readonly type: "prune" } & Scope);

export interface BudgetObserver {
  readonly onBudgetDeduction?: (deduction: BudgetDeduction, columns: Columns) => void;
}

/** What is searched, and how good a design must be to matter. */
interface Search {
  readonly columns: Columns;
  readonly objective: Objective;
  readonly cutoff: number;
}

/** One serves all the phases. In place of a node of the tree, null is the whole search. */
export class BudgetRecorder {
  nodes = 0;
  private readonly cuts: Record<string, number> = {};
  private readonly separators: Record<string, SeparatorWork> = {};

  constructor(private readonly observer: BudgetObserver) {}

  get statistics(): Statistics {
    return { nodes: this.nodes, rootBound: 0, cuts: { ...this.cuts }, separators: this.separators };
  }

  separated(columns: Columns, separator: string, rows: readonly Row[], seconds: number): void {
    const work = (this.separators[separator] ??= { calls: 0, rows: 0, seconds: 0 });
    work.calls++;
    work.rows += rows.length;
    work.seconds += seconds;
    this.rows(columns, rows);
  }

  rows(columns: Columns, rows: readonly Row[]): void {
    for (const row of rows) {
      this.cuts[row.kind] = (this.cuts[row.kind] ?? 0) + 1;
      this.observer.onBudgetDeduction?.({ type: "row", row }, columns);
    }
  }

  fix(search: Search, node: TreeNode | null, fixings: readonly Fixing[]): void {
    this.observer.onBudgetDeduction?.(
      { type: "fixings", fixings, ...scopeOf(search, node) },
      search.columns,
    );
  }

  prune(search: Search, node: TreeNode | null): void {
    this.observer.onBudgetDeduction?.({ type: "prune", ...scopeOf(search, node) }, search.columns);
  }
}

const scopeOf = ({ objective, cutoff }: Search, node: TreeNode | null): Scope => ({
  objective,
  cutoff,
  within: [...fixingsOf(node)],
});
