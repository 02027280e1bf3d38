/** What goes into the search under a budget, beside a `Problem` that has a root, and what comes out. */
import type { EdgeRef, Statistics } from "../types";

export interface Prizes {
  /** By node: what it is worth to give it its paths to the root. */
  readonly weights: readonly number[];
  /** By node: what it costs to join. Until then it has no paths, and as a hub it gives none. */
  readonly entryCosts: readonly number[];
}

/** All that has been built by the end of a phase. Its bounds are for designs that keep the earlier ones. */
export interface Purchase {
  /** None of them ends at the root. */
  readonly edges: readonly EdgeRef[];
  /** The nodes whose entries are paid for. */
  readonly joined: readonly number[];
  readonly cost: number;
  readonly weight: number;
  /** No design in the budget protects more. Once that is proven, it is `weight` exactly. */
  readonly weightBound: number;
  /** No design that protects as much costs less. Once that is proven, it is `cost` exactly. */
  readonly costBound: number;
}

export interface Purchases {
  /** One for each budget. Those that have not been searched yet add nothing. */
  readonly phases: readonly Purchase[];
  /** With several budgets: the last, spent in one go. */
  readonly atOnce: Purchase | null;
  readonly statistics: Statistics;
}

export interface BudgetOptions {
  /** For all the phases together. */
  readonly timeLimitSeconds?: number;
  /** Each phase stops once its weight, and then its cost, is within this share of its bound. */
  readonly gap?: number;
  /** `basic` separates cuts only. */
  readonly cuts?: "all" | "basic";
  /** Called for each bound, and as news for each design. Working out the purchases takes a while, so it is left to the caller. */
  readonly onProgress?: (soFar: () => Purchases, isNews: boolean) => void;
}

export type BudgetOutcome =
  | ({ readonly status: "bought" } & Purchases)
  /** Time ran out before the edges were priced. */
  | { readonly status: "stopped" }
  /** The required edges alone are past the first budget. */
  | { readonly status: "overBudget"; readonly cost: number }
  /** The required edges alone are past the degree limits of these nodes. */
  | { readonly status: "overPorts"; readonly nodes: readonly number[] };
