/** The solve that is under way. What it finds goes into the project at once, with its own plan. */
import { create } from "zustand";
import { bestKnown } from "../../src/jobs/best-known";
import type { Solved } from "../../src/network/project";
import type { SolveResult } from "../../src/network/result";
import { host } from "../host";
import type { Moment } from "../jobs/history";
import type { JobState } from "../jobs/job-slot";
import { useLimits } from "../jobs/limits";
import { projectSlot } from "../jobs/project-slot";
import { type Trouble, noteTrouble } from "../jobs/trouble";
import { currentProject, setResults } from "../store/project";

export interface Run extends Solved {
  readonly startedAt: number;
  readonly history: readonly Moment[];
}

interface SolveState {
  readonly run: Run | null;
  /** How the last solve went. A result that was read from a file has no history. */
  readonly finished: { readonly result: SolveResult; readonly history: readonly Moment[] } | null;
  readonly trouble: Trouble | null;
  readonly isDesignShown: boolean;
}

const AT_REST: SolveState = { run: null, finished: null, trouble: null, isDesignShown: true };

export const useSolve = create<SolveState>(() => AT_REST);

const slot = projectSlot(host, () => useSolve.setState(AT_REST));

export const isSolving = (): boolean => useSolve.getState().run !== null;
export const stopSolve = (): void => slot.stop();

export function startSolve(): void {
  stopSolve();
  useSolve.setState(AT_REST);
  const { plan, latest: earlier } = currentProject();
  const startedAt = Date.now();

  function report([job]: readonly JobState[], isOver: boolean): void {
    const { result, history } = job;
    const latest = bestKnown(earlier, { plan, result });
    // A bound moves many times a second, and each change of the project is written for recovery.
    const isNewDesign = latest?.result.links !== currentProject().latest?.result.links;
    if (isOver || isNewDesign) setResults({ latest });
    if (!isOver) return useSolve.setState({ run: { plan, result, history, startedAt } });
    useSolve.setState({
      run: null,
      finished: latest && latest !== earlier ? { result: latest.result, history } : null,
      trouble: noteTrouble(plan, [job], "solve"),
    });
  }

  slot.start([{ plan, settings: useLimits.getState(), start: earlier?.result.links }], report);
}

/** Makes a result from elsewhere, such as a scenario, the project's latest. */
export function adoptResult(adopted: Solved): void {
  slot.drop();
  useSolve.setState(AT_REST);
  setResults({ latest: bestKnown(currentProject().latest, adopted) });
}
