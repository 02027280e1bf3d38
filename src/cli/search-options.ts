import { Option } from "commander";
import type { SolveSettings } from "../jobs/protocol";
import { parseAmount, parseGap } from "./option-values";
import { choice, valued } from "./plan-options";

export interface SearchOptions {
  readonly timeLimit?: number;
  readonly gap?: number;
  readonly cuts?: "all" | "basic";
  readonly reductions: boolean;
}

export const searchOptions = (): Option[] => [
  valued("--time-limit <SECONDS>", parseAmount, "stop by then with the best design so far"),
  valued("--gap <FRACTION>", parseGap, "stop once the cost is proven this close to the best"),
  choice("--cuts", ["all", "basic"], "basic: cut and node-cut inequalities only (default: all)"),
  new Option("--no-reductions", "separate without the reduction operations"),
];

export const settingsOf = ({ timeLimit, gap, cuts, reductions }: SearchOptions): SolveSettings => ({
  timeLimitSeconds: timeLimit,
  gap,
  cuts,
  reductions,
});
