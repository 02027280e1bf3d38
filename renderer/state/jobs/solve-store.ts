/** The solve that is under way. What it finds goes into the project at once, with its own plan. */
import { create } from "zustand";
import { afterComparing, bestKnown, bestStored } from "../../../src/jobs/best-known";
import { sameValue } from "../../../src/network/collections";
import type { Solved } from "../../../src/network/project";
import type { SolveResult } from "../../../src/network/result";
import { currentProject, setResults } from "../project";
import type { Moment } from "./history";
import { type FailedRun, noteFailure } from "./job-failure";
import type { JobState } from "./job-slot";
import { useLimits } from "./limits";
import { projectSlot } from "./project-slot";

/** Its result is the best that is known, and its history that of this search alone. */
export interface Run extends Solved {
  readonly startedAt: number;
  readonly history: readonly Moment[];
}

interface SolveState {
  readonly run: Run | null;
  /** How the last solve went. A result that was read from a file has no history. */
  readonly finished: { readonly result: SolveResult; readonly history: readonly Moment[] } | null;
  readonly failedRun: FailedRun | null;
  readonly isDesignShown: boolean;
}

const AT_REST: SolveState = { run: null, finished: null, failedRun: null, isDesignShown: true };

export const useSolve = create<SolveState>(() => AT_REST);

const slot = projectSlot(() => useSolve.setState(AT_REST));

export const isSolving = (): boolean => useSolve.getState().run !== null;
export const stopSolve = (): void => slot.stop();

const bestWith = (found: Solved): Solved | null =>
  bestKnown(bestStored(currentProject(), found.plan), found);

/** The comparison gains by a new result too, and keeps it when another k is solved. */
function keep(latest: Solved | null): void {
  const project = currentProject();
  if (!latest || latest.result === project.latest?.result) return;
  const { comparison } = afterComparing({ ...project, latest }, { plan: latest.plan, rows: [] });
  setResults({ latest, comparison });
}

export function startSolve(): void {
  stopSolve();
  useSolve.setState(AT_REST);
  const { plan } = currentProject();
  const startedAt = Date.now();

  function report([job]: readonly JobState[], isOver: boolean): void {
    const { history, ending } = job;
    const best = bestWith({ plan, result: job.result });
    const result = best?.plan === plan ? best.result : job.result;
    // A bound moves many times a second, and each change of the project is written for recovery.
    const { latest } = currentProject();
    const isNews =
      best?.plan !== latest?.plan || !sameValue(best?.result.links, latest?.result.links);
    if (isOver || isNews) keep(best);
    if (!isOver) return useSolve.setState({ run: { plan, result, history, startedAt } });
    useSolve.setState({
      run: null,
      finished: result.stats === job.result.stats ? { result, history } : null,
      failedRun: noteFailure(plan, [{ result, ending }], "solve"),
    });
  }

  const start = bestStored(currentProject(), plan)?.result.links;
  slot.start([{ plan, settings: useLimits.getState(), start }], report);
}

/** Makes a result from elsewhere, such as a scenario, the latest, unless a better one is known. */
export function adoptResult(adopted: Solved): void {
  stopSolve();
  useSolve.setState(AT_REST);
  keep(bestWith(adopted));
}
