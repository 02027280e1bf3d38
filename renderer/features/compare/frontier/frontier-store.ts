/** Protected weight against money, as far as it has been drawn. */
import { create } from "zustand";
import { NO_FRONTIER, startFrontier } from "../../../../src/jobs/frontier";
import type { RunningJob } from "../../../../src/jobs/scheduler";
import { frontierProblems } from "../../../../src/network/budget-problems";
import type { Plan } from "../../../../src/network/model";
import { host } from "../../../base/host";
import { type JobFailure, pointToFailure } from "../../../state/jobs/job-failure";
import { REPORT_EVERY_MS } from "../../../state/jobs/job-slot";
import { onAnotherProject } from "../../../state/jobs/project-slot";
import type { Frontier } from "../../../../src/network/result";
import { currentPlan } from "../../../state/project";
import { pointSettings } from "../points/settings";

interface FrontierState {
  /** The plan that it was drawn for. */
  readonly plan: Plan | null;
  readonly frontier: Frontier;
  /** The cost of the point that is on the map. */
  readonly chosenCost: number | null;
  readonly isRunning: boolean;
  readonly failure: JobFailure | null;
}

const AT_REST: FrontierState = {
  plan: null,
  frontier: NO_FRONTIER,
  chosenCost: null,
  isRunning: false,
  failure: null,
};

export const useFrontier = create<FrontierState>(() => AT_REST);

let running: RunningJob | null = null;

/** The points that were found stay. */
export const stopFrontier = (): void => running?.stop();

onAnotherProject(() => {
  stopFrontier();
  useFrontier.setState(AT_REST);
});

export function drawFrontier(): void {
  stopFrontier();
  const plan = currentPlan();
  // The panel says what is in the way.
  if (frontierProblems(plan).length > 0) return;
  useFrontier.setState({ ...AT_REST, plan, isRunning: true });

  let frontier = NO_FRONTIER;
  const timer = setInterval(() => useFrontier.setState({ frontier }), REPORT_EVERY_MS);
  function end(failure: JobFailure | null): void {
    job.stop();
    clearInterval(timer);
    running = null;
    useFrontier.setState({ frontier, isRunning: false, failure });
    if (failure) pointToFailure("compare");
  }
  const job = startFrontier(host, { plan, settings: pointSettings() }, (event) => {
    if (event.type === "refused" || event.type === "failed") return end(event);
    ({ frontier } = event);
    if (event.type !== "done") return;
    end(frontier.points.length > 0 || frontier.blocker ? null : { type: "empty" });
  });
  running = { stop: () => end(null) };
}
