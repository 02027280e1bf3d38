import type { PointJson } from "../formats/frontier-json";
import type { SolveJson } from "../formats/solve-json";
import type { CandidateRule, CostRule, Network, Plan, Requirement } from "../network/model";
import type { FrontierSearch, SearchOptions } from "../node/studies";

/** A plan as a script builds it. What it leaves out is as on the command line, and on a plane. */
export interface PlanInput extends Omit<Plan, "network" | "requirement" | "candidates" | "costs"> {
  readonly network: Pick<Network, "sites"> & Partial<Network>;
  readonly requirement?: Partial<Requirement>;
  readonly candidates?: Partial<CandidateRule>;
  readonly costs?: Partial<CostRule>;
}

export interface ReadPlan extends Plan {
  /** What was guessed, dropped or put right in the files. */
  readonly warnings: readonly string[];
}

/** A better design or a new bound, with where that solve now stands. */
export interface SolveEvent extends Pick<
  SolveJson,
  "k" | "connectivity" | "cost" | "lowerBound" | "gap" | "protectedWeight" | "weightBound"
> {
  readonly type: "design" | "bound";
  readonly seconds: number;
}

export interface SolveOptions extends SearchOptions {
  /** Stops the search. The promise is then fulfilled, with the best design so far. */
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: SolveEvent) => void;
  /** Add to each link to build what it `protects`. */
  readonly links?: boolean;
}

export interface CompareOptions extends Omit<SolveOptions, "links"> {
  /** The default is the plan's. */
  readonly k?: number | readonly number[];
  /** Solves to run at once. The default is one a core. */
  readonly jobs?: number;
}

export interface FrontierOptions extends FrontierSearch, Pick<SolveOptions, "signal"> {
  /** With all the points so far. */
  readonly onEvent?: (event: {
    readonly type: "points";
    readonly points: readonly PointJson[];
  }) => void;
}

export interface AuditOptions {
  /** Ids or names. What is left without them is audited. */
  readonly fail?: Partial<Record<"sites" | "links" | "groups", readonly string[]>>;
  /** A result of `solve`, to audit in place of the listed links. */
  readonly design?: SolveJson;
  /** Two sites each, or one for that site and the hubs. */
  readonly pairs?: readonly (readonly string[])[];
}
