import type { SolveSettings } from "../../../../src/jobs/protocol";
import { useLimits } from "../../../state/jobs/limits";

/** For each point of a chart, unless the planner has set a time limit. Some are never proven, and would hold up the rest. */
export const POINT_SECONDS = 5;

export function pointSettings(): SolveSettings {
  const { timeLimitSeconds = POINT_SECONDS, gap } = useLimits.getState();
  return { timeLimitSeconds, gap };
}
