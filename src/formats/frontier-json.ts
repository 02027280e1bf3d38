/** The JSON of `menger frontier`. Scripts depend on every name in it. */
import { totalWeight } from "../network/budgets";
import { without } from "../network/collections";
import type { Plan } from "../network/model";
import type { Frontier, Phase, SolveResult } from "../network/result";
import { type BlockerJson, blockerJson } from "./solve-json";

export type PointJson = Omit<Phase, "budget"> & Pick<SolveResult, "status" | "gap">;

export interface FrontierJson {
  /** Cheapest first. */
  readonly points: readonly PointJson[];
  /** Every point is proven, and so is that there is none between them. */
  readonly complete: boolean;
  readonly totalWeight: number;
  readonly blocker: BlockerJson | null;
  readonly warnings: readonly string[];
}

export const pointsJson = ({ points }: Frontier): PointJson[] =>
  points.flatMap(({ result: { status, gap, phases = [] } }) =>
    phases.map((phase) => ({ status, gap, ...without(phase, "budget") })),
  );

export const frontierJson = (
  frontier: Frontier & Pick<FrontierJson, "warnings">,
  plan: Plan,
): FrontierJson => ({
  points: pointsJson(frontier),
  complete: frontier.isComplete,
  totalWeight: totalWeight(plan),
  blocker: frontier.blocker && blockerJson(frontier.blocker),
  warnings: frontier.warnings,
});
