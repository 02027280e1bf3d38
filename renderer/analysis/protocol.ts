import type { InputProblem } from "../../src/network/input-error";
import type { ANALYSES } from "./analyses";

export type AnalysisName = keyof typeof ANALYSES;
export type Arguments<Name extends AnalysisName> = Parameters<(typeof ANALYSES)[Name]>;
export type Value<Name extends AnalysisName> = ReturnType<(typeof ANALYSES)[Name]>;

export interface AnalysisRequest {
  readonly name: AnalysisName;
  readonly args: readonly unknown[];
}

export type AnalysisReply<Result> =
  | { readonly status: "done"; readonly value: Result }
  | { readonly status: "refused"; readonly problems: readonly InputProblem[] }
  | { readonly status: "failed"; readonly message: string };
