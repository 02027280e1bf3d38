/** What a solve answers, in the planner's ids. Plain JSON: it is saved in projects. */
import type { Connectivity, Link, LinkStatus } from "./model";
import type { LimitName } from "./path-limits";

/** A listed or generated link with its cost, length and status worked out. */
export interface PricedLink extends Link {
  /** Kept for an existing link too, though it does not count toward a design's cost. */
  readonly cost: number;
  readonly status: LinkStatus;
  /** It comes from the candidate rule, and its id is none of the network's. */
  readonly generated?: boolean;
  /**
   * It runs along these pieces of the corridors, and an end that is no site is a junction of theirs.
   * A site's drop to the corridors has none, and both its ends are the site.
   */
  readonly pieces?: readonly string[];
}

export interface Failures {
  readonly failedSites: readonly string[];
  readonly failedLinks: readonly string[];
  readonly failedGroups: readonly string[];
}

/** One failure that parts sites even with every candidate built. */
export interface Unavoidable extends Failures {
  /** The sites that need two paths and are cut off, in the sets that can still be joined. */
  readonly cutOff: readonly (readonly string[])[];
}

export interface UnavoidableJson extends Failures {
  readonly cutOff: readonly string[];
}

export const unavoidableJson = (all: readonly Unavoidable[] = []): UnavoidableJson[] =>
  all.map(({ cutOff, ...failures }) => ({ ...failures, cutOff: cutOff.flat() }));

/** The path that is furthest past one limit, and the failures that make it so. */
export interface Overlong extends Failures {
  readonly limit: LimitName;
  /** The limit's place in the plan's `pairs`, unless it is a general one. */
  readonly pair?: number;
  /** A path to the hubs ends at the nearest. */
  readonly between: readonly [string, string];
  /** In length or in hops. */
  readonly allowed: number;
  /** Null where no path is left. */
  readonly reached: number | null;
  readonly path: { readonly sites: readonly string[]; readonly links: readonly string[] };
}

/** Why no design can exist. */
export interface Blocker extends Failures {
  readonly message: string;
  /** Null where port limits are the cause. */
  readonly between: readonly [string, string] | null;
  /** Null with per-site paths or port limits. */
  readonly highestK: number | null;
  /** The sites on the smaller side of the bottleneck, or those whose port limits are the cause. */
  readonly cutOff: readonly string[];
  /** The links of `failedLinks` in full, since generated ones are not in the network. */
  readonly links: readonly PricedLink[];
  /** Where path limits are the cause: each that is broken with every candidate built. */
  readonly overlong?: readonly Overlong[];
  /** Where the first budget is the cause: what the required links cost. They are its `links`. */
  readonly overBudget?: { readonly budget: number; readonly cost: number };
}

/** The paper's classes of inequalities, which every result counts. It may count others too. */
export const PAPER_CLASSES = new Map([
  ["cut", "cut"],
  ["nodeCut", "node-cut"],
  ["spPartition", "SP-partition"],
  ["fPartition", "F-partition"],
  ["partition", "partition"],
]);

export const className = (id: string): string =>
  PAPER_CLASSES.get(id) ?? id.replace(/[A-Z]/g, " $&").toLowerCase();

export const NO_CUTS = Object.fromEntries([...PAPER_CLASSES.keys()].map((id) => [id, 0]));

export interface LinkEnds {
  readonly id: string;
  readonly source: string;
  readonly target: string;
}

/** An inequality that holds up the root bound. */
export interface BindingInequality {
  readonly class: string;
  /**
   * Its sets of sites; the sites in none of them and not in Z are one more part. A cut has one set,
   * W. An SP-partition's sets are in ring order. An F-partition's sets may nest or overlap.
   */
  readonly parts: readonly (readonly string[])[];
  /** Z: the sites taken to have failed. */
  readonly removedSites: readonly string[];
  /** The risk groups taken to have failed. */
  readonly removedGroups: readonly string[];
  /** F: the links that an F-partition leaves out of its sum. */
  readonly exemptLinks: readonly LinkEnds[];
  /**
   * The links of the fractional solution that it counts, and how many times each. Older projects
   * lack this.
   */
  readonly terms?: readonly { readonly link: string; readonly coefficient: number }[];
  readonly rightHandSide: number;
  /** The dual price: what the bound gains for each unit of the right-hand side. */
  readonly price: number;
}

/** The LP at the root of the search tree. */
export interface RootProof {
  readonly bound: number;
  readonly fractional: readonly (LinkEnds & { readonly value: number })[];
  readonly inequalities: readonly BindingInequality[];
}

export interface SolveStats {
  readonly seconds: number;
  readonly nodes: number;
  readonly rootBound: number;
  /** The inequalities that were generated, by class. */
  readonly cuts: Readonly<Record<string, number>>;
}

/** The weight that a design protects, beside the most that any could. */
export interface Protected {
  readonly protectedWeight: number;
  /** No design in the budget protects more. */
  readonly weightBound: number;
}

/** What has been built by the end of a phase. Its bounds are for designs that keep the earlier phases. */
export interface Phase extends Protected {
  readonly budget: number;
  /** Of this phase and those before it. */
  readonly cost: number;
  /** No design that protects as much costs less. */
  readonly lowerBound: number;
  readonly protectedSites: readonly string[];
  /** The ids of the links that it adds. Existing links are in no phase. */
  readonly links: readonly string[];
}

export interface SolveResult {
  readonly status: "optimal" | "feasible" | "infeasible" | "unknown";
  readonly k: number;
  readonly connectivity: Connectivity;
  readonly cost: number | null;
  readonly lowerBound: number;
  readonly gap: number | null;
  /** The whole design, existing links too. */
  readonly links: readonly PricedLink[];
  /** What the design does not survive, where the plan accepts that. Absent if there is nothing. */
  readonly unavoidable?: readonly Unavoidable[];
  /** With budgets, one for each. The result's links, cost and bound are those of the last. */
  readonly phases?: readonly Phase[];
  /** With several phases: the best design for the last budget, built in one go. */
  readonly atOnce?: Protected & { readonly cost: number };
  readonly stats: SolveStats;
  readonly blocker: Blocker | null;
  readonly warnings: readonly string[];
  readonly proof: RootProof | null;
}

/** Its bound is for designs that cost no more than it does. */
export interface FrontierPoint extends Protected {
  readonly cost: number;
  /** With one phase. It is `optimal` once the weight and the cost are both proven. */
  readonly result: SolveResult;
}

export interface Frontier {
  /** Each costs more than the one before, and protects more. */
  readonly points: readonly FrontierPoint[];
  /** Every point is proven, and so is that there is none between them. */
  readonly isComplete: boolean;
  /** Why there is no design at any price. */
  readonly blocker: SolveResult["blocker"];
}

export interface ComparisonRow {
  readonly k: number;
  readonly edge: SolveResult;
  readonly node: SolveResult;
  /** (node - edge) / edge. */
  readonly premium: number | null;
}
