import { create } from "zustand";
import { afterComparing, bestComparison, bestStored } from "../../../src/jobs/best-known";
import { comparisonRequests, comparisonRow } from "../../../src/jobs/comparison";
import type { Comparison, Project } from "../../../src/network/project";
import { type FailedRun, noteFailure } from "../../state/jobs/job-failure";
import type { JobState } from "../../state/jobs/job-slot";
import { useLimits } from "../../state/jobs/limits";
import { projectSlot } from "../../state/jobs/project-slot";
import { currentProject, setResults, useProject } from "../../state/project";

export interface KRange {
  readonly from: number;
  readonly to: number;
}

export interface CompareRun extends Comparison {
  readonly ended: number;
  readonly jobCount: number;
}

interface CompareState {
  /** Null follows the project's comparison, or else the requirement's k. */
  readonly range: KRange | null;
  /** The row that is explained. Null follows the requirement's k. */
  readonly chosenK: number | null;
  readonly run: CompareRun | null;
  readonly failedRun: FailedRun | null;
}

const AT_REST: CompareState = { range: null, chosenK: null, run: null, failedRun: null };

export const useCompare = create<CompareState>(() => AT_REST);

const slot = projectSlot(() => useCompare.setState(AT_REST));

export function rangeOf(range: KRange | null, { plan, comparison }: Project): KRange {
  const ks = comparison?.rows.length ? comparison.rows.map(({ k }) => k) : [plan.requirement.k];
  return range ?? { from: Math.min(...ks), to: Math.max(...ks) };
}

const covers = ({ from, to }: KRange, k: number): boolean => from <= k && k <= to;

/** Turns the comparison to the requirement's k. The rows for other ks are kept. */
export function followRequirement(): void {
  const project = currentProject();
  const { k } = project.plan.requirement;
  const { range } = useCompare.getState();
  const isCovered = covers(rangeOf(range, project), k);
  useCompare.setState({ range: isCovered ? range : { from: k, to: k }, chosenK: null });
}

useProject.subscribe(({ project, session }, previous) => {
  const isNewK = project.plan.requirement.k !== previous.project.plan.requirement.k;
  if (isNewK && session === previous.session) followRequirement();
});

export const stopCompare = (): void => slot.stop();

export function startCompare(): void {
  stopCompare();
  const project = currentProject();
  const { plan } = project;
  const range = rangeOf(useCompare.getState().range, project);
  const ks = Array.from({ length: range.to - range.from + 1 }, (_, index) => range.from + index);
  const chosenK = useCompare.getState().chosenK ?? plan.requirement.k;
  useCompare.setState({ range, chosenK: covers(range, chosenK) ? chosenK : range.from });

  function report(jobs: readonly JobState[], isOver: boolean): void {
    const rows = ks.map((_, row) => comparisonRow(jobs[2 * row].result, jobs[2 * row + 1].result));
    const ended = jobs.filter((job) => job.ending).length;
    const hasNews = isOver || ended > (useCompare.getState().run?.ended ?? 0);
    if (hasNews) setResults(afterComparing(currentProject(), { plan, rows }));
    const best = bestComparison(currentProject(), { plan, rows });
    const known = best.rows
      .filter(({ k }) => covers(range, k))
      .flatMap((row) => [row.edge, row.node]);
    const outcomes = jobs.map(({ ending }, index) => ({ ending, result: known[index] }));
    useCompare.setState({
      run: isOver ? null : { ...best, ended, jobCount: jobs.length },
      failedRun: isOver ? noteFailure(plan, outcomes, "compare") : null,
    });
  }

  const requests = comparisonRequests(plan, ks, useLimits.getState()).map((request) => ({
    ...request,
    start: bestStored(project, request.plan)?.result.links,
  }));
  slot.start(requests, report);
}
