/** Solving and comparing a project that was read, for the command and the library alike. */
import { afterComparing, bestComparison, bestKnown, bestStored } from "../jobs/best-known";
import { comparisonRequests, comparisonRow } from "../jobs/comparison";
import type { SolveSettings } from "../jobs/protocol";
import { idleBudgetWarnings } from "../network/budget-problems";
import type { Project } from "../network/project";
import type { Frontier, ComparisonRow, SolveResult } from "../network/result";
import { sameProblem } from "../network/same-problem";
import { isOnGlobe } from "../network/terrain/rules";
import { countriesWith } from "../network/terrain/world";
import {
  frontierInProcesses,
  type FrontierRun,
  runInProcesses,
  type RunOptions,
} from "./solver-process";

export interface SearchOptions {
  /** In seconds, for each solve. */
  readonly timeLimit?: number;
  /** Stop once the cost is proven this close to the best: 0.01 for 1%. */
  readonly gap?: number;
  readonly cuts?: "all" | "basic";
  readonly reductions?: boolean;
}

export interface FrontierSearch extends SearchOptions {
  /** The most points to find. */
  readonly points?: number;
  /** Solves to run at once. The default is one a core. */
  readonly jobs?: number;
}

interface Study {
  readonly project: Project;
  /** Those of the reading. Every result repeats them. */
  readonly warnings: readonly string[];
}

export interface Compared {
  readonly rows: readonly ComparisonRow[];
  /** With the comparison in it. */
  readonly project: Project;
}

const settingsOf = ({ timeLimit, gap, cuts, reductions }: SearchOptions): SolveSettings => ({
  timeLimitSeconds: timeLimit,
  gap,
  cuts,
  reductions,
});

const STORED_IS_BETTER =
  "The search was stopped short of a result that the project already held. The best of both is given.";

/** A search that is stopped early does not displace what an earlier one found. */
export async function solveStudy(
  { project, warnings }: Study,
  options: SearchOptions & RunOptions,
): Promise<SolveResult> {
  const { plan } = project;
  // The answer tells what lies on water. The sites' part of the atlas is opened while the solver starts.
  if (isOnGlobe(plan)) setTimeout(() => countriesWith(plan.network.sites));
  const [found] = await runInProcesses([{ plan, settings: settingsOf(options) }], options);
  const known = bestKnown(bestStored(project, plan), { plan, result: found });
  const best = known && sameProblem(known.plan, plan) ? known.result : found;
  const notes = best === found ? [] : [STORED_IS_BETTER];
  return { ...best, warnings: [...warnings, ...found.warnings, ...notes] };
}

export async function compareStudy(
  { project, warnings }: Study,
  ks: readonly number[],
  options: SearchOptions & RunOptions,
): Promise<Compared> {
  const { plan } = project;
  const results = await runInProcesses(comparisonRequests(plan, ks, settingsOf(options)), options);
  const found = {
    plan,
    rows: ks.map((_, row) => comparisonRow(results[2 * row], results[2 * row + 1])),
  };
  const warned = (result: SolveResult): SolveResult => ({ ...result, warnings });
  const rows = bestComparison(project, found)
    .rows.filter(({ k }) => ks.includes(k))
    .map(({ edge, node }) => comparisonRow(warned(edge), warned(node)));
  return { rows, project: { ...project, ...afterComparing(project, found) } };
}

export async function frontierStudy(
  { project: { plan }, warnings }: Study,
  options: FrontierSearch & FrontierRun,
): Promise<Frontier & Pick<Study, "warnings">> {
  const request = { plan, settings: settingsOf(options), points: options.points };
  const frontier = await frontierInProcesses(request, options);
  const ofSolves = frontier.points.at(0)?.result.warnings ?? [];
  return {
    ...frontier,
    warnings: [...warnings, ...idleBudgetWarnings(plan, "frontier"), ...ofSolves],
  };
}
