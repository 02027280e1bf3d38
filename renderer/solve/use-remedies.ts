import { useEffect, useState } from "react";
import type { Plan } from "../../src/network/model";
import type { Blocker, SolveResult } from "../../src/network/result";
import { host } from "../host";
import { JobSlot } from "../jobs/job-slot";
import { type Remedy, triedRemedies } from "./remedies";

/** Any design will do: a trial asks only whether there is one. */
const TRIAL = { gap: 1, timeLimitSeconds: 2 };

/** Null while they are being tried. */
export function useRemedies(plan: Plan, blocker: Blocker): readonly Remedy[] | null {
  const [tried, setTried] = useState<{ plan: Plan; remedies: readonly Remedy[] } | null>(null);
  useEffect(() => {
    const slot = new JobSlot(host);
    const trial = (changed: Plan): Promise<SolveResult> =>
      new Promise((resolve) => {
        slot.start([{ plan: changed, settings: TRIAL }], ([{ result }], isOver) => {
          if (isOver) resolve(result);
        });
      });
    void triedRemedies(plan, blocker, trial).then((remedies) => setTried({ plan, remedies }));
    return () => slot.drop();
  }, [plan, blocker]);
  return tried?.plan === plan ? tried.remedies : null;
}
