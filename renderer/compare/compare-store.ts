import { create } from "zustand";
import { comparisonRequests, comparisonRow } from "../../src/jobs/comparison";
import type { Plan } from "../../src/network/model";
import type { Comparison } from "../../src/network/project";
import type { JobState } from "../jobs/job-slot";
import { useLimits } from "../jobs/limits";
import { backgroundJobs, projectSlot } from "../jobs/project-slot";
import { type Trouble, noteTrouble } from "../jobs/trouble";
import { currentPlan, setResults } from "../store/project";

export interface KRange {
  readonly from: number;
  readonly to: number;
}

interface CompareState {
  /** Null follows the requirement's k. */
  readonly range: KRange | null;
  readonly run: (Comparison & { readonly ended: number }) | null;
  readonly trouble: Trouble | null;
}

const AT_REST: CompareState = { range: null, run: null, trouble: null };

export const useCompare = create<CompareState>(() => AT_REST);

const slot = projectSlot(backgroundJobs, () => useCompare.setState(AT_REST));

export const rangeOf = (range: KRange | null, { requirement: { k } }: Plan): KRange =>
  range ?? { from: k, to: k };

export const stopCompare = (): void => slot.stop();

export function startCompare(): void {
  const plan = currentPlan();
  const { from, to } = rangeOf(useCompare.getState().range, plan);
  const ks = Array.from({ length: to - from + 1 }, (_, index) => from + index);

  function report(jobs: readonly JobState[], isOver: boolean): void {
    const rows = ks.map((_, row) => comparisonRow(jobs[2 * row].result, jobs[2 * row + 1].result));
    const ended = jobs.filter((job) => job.ending).length;
    const hasNews = isOver || ended !== useCompare.getState().run?.ended;
    const hasAnswers = jobs.some(({ result }) => result.status !== "unknown");
    if (hasNews && hasAnswers) setResults({ comparison: { plan, rows } });
    useCompare.setState({
      run: isOver ? null : { plan, rows, ended },
      trouble: isOver ? noteTrouble(plan, jobs, "compare") : null,
    });
  }

  slot.start(comparisonRequests(plan, ks, useLimits.getState()), report);
}
