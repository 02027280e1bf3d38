/** The one place that says whether the latest result answers the plan as it is now. */
import { useMemo } from "react";
import type { Plan } from "../../src/network/model";
import type { Project, Solved } from "../../src/network/project";
import type { SolveResult } from "../../src/network/result";
import { sameProblem } from "../../src/network/same-problem";
import { usePlan, useProject } from "../store/project";

export const useLatest = (): Solved | null => useProject((state) => state.project.latest);

export function currentResult({ plan, latest }: Project): SolveResult | null {
  return latest && sameProblem(latest.plan, plan) ? latest.result : null;
}

/** Null when there is none, or it is out of date. */
export const useCurrentResult = (): SolveResult | null =>
  useProject((state) => currentResult(state.project));

/** As `useCurrentResult`, and null too for a result without a design. */
export function useCurrentDesign(): SolveResult | null {
  const result = useCurrentResult();
  return result?.cost === null ? null : result;
}

export function useIsCurrent(solved: Plan | undefined): boolean {
  const plan = usePlan();
  return useMemo(() => solved !== undefined && sameProblem(solved, plan), [solved, plan]);
}
