/** The messages between whoever wants a job done and wherever it runs. All are plain JSON. */
import type { InputProblem } from "../network/input-error";
import type { Plan } from "../network/model";
import type { LinkEnds, PricedLink, RootProof, SolveResult, SolveStats } from "../network/result";

export interface SolveSettings {
  readonly timeLimitSeconds?: number;
  readonly gap?: number;
  readonly cuts?: "all" | "basic";
  readonly reductions?: boolean;
}

/** A comparison or a "why this link?" is several of these, with the plan changed for each. */
export interface JobRequest {
  readonly plan: Plan;
  readonly settings: SolveSettings;
  /** An earlier design, to be repaired into the first one. */
  readonly start?: readonly LinkEnds[];
}

/** Every design in an event has passed the check in src/analysis. */
export type JobEvent =
  | {
      readonly type: "design";
      readonly seconds: number;
      readonly cost: number;
      readonly links: readonly PricedLink[];
    }
  | { readonly type: "bound"; readonly lowerBound: number; readonly stats: SolveStats }
  | { readonly type: "proof"; readonly proof: RootProof }
  // Exactly one of the following ends a job.
  | { readonly type: "done"; readonly result: SolveResult }
  | { readonly type: "refused"; readonly problems: readonly InputProblem[] }
  | { readonly type: "failed"; readonly message: string };
