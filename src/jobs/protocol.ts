/** The messages between whoever wants a job done and wherever it runs. All are plain JSON. */
import type { Statistics } from "../engine/types";
import type { InputProblem } from "../network/input-error";
import type { Plan } from "../network/model";
import type { LinkEnds, PricedLink, RootProof, SolveResult, SolveStats } from "../network/result";

export interface SolveSettings {
  readonly timeLimitSeconds?: number;
  readonly gap?: number;
  readonly cuts?: "all" | "basic";
  readonly reductions?: boolean;
  /** Asks for the "profile" event. */
  readonly profile?: boolean;
}

/** Asks "why this link?" or "why not?" without changing which other links are on offer. */
export interface ForcedLink {
  /** A listed link of any status, or a generated one. */
  readonly link: LinkEnds & Pick<PricedLink, "pieces">;
  /** Whether the design must have it, or must do without it. */
  readonly built: boolean;
}

/** A comparison is several of these, with the requirement changed for each. */
export interface JobRequest {
  readonly plan: Plan;
  readonly settings: SolveSettings;
  /** An earlier design, to be repaired into the first one. */
  readonly start?: readonly ForcedLink["link"][];
  readonly force?: ForcedLink;
  /** It is one side of a comparison. */
  readonly isCompared?: boolean;
  /** It waits for a free core. A plain solve never does. */
  readonly canWait?: boolean;
  /** It is run only to compile the engine, and sends no event. */
  readonly isSilent?: boolean;
}

/** Every design in an event has passed the check in src/analysis. */
export type JobEvent =
  | {
      readonly type: "design";
      readonly seconds: number;
      readonly cost: number;
      readonly links: readonly PricedLink[];
      readonly unavoidable?: SolveResult["unavoidable"];
    }
  | { readonly type: "bound"; readonly lowerBound: number; readonly stats: SolveStats }
  /** Under budgets, in place of those two: all that is known so far. */
  | { readonly type: "phases"; readonly result: SolveResult }
  | { readonly type: "proof"; readonly proof: RootProof }
  | { readonly type: "profile"; readonly separators: Statistics["separators"] }
  // Exactly one of the following ends a job.
  | { readonly type: "done"; readonly result: SolveResult }
  | { readonly type: "refused"; readonly problems: readonly InputProblem[] }
  | { readonly type: "failed"; readonly message: string; readonly stack?: string };

export function endsJob({ type }: JobEvent): boolean {
  return type === "done" || type === "refused" || type === "failed";
}

export function solverCrash(cause: string): JobEvent {
  return { type: "failed", message: `The solver stopped unexpectedly (${cause}).` };
}
