import { ArrowRight, LocateFixed } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { blockerMessage } from "../../../src/analysis";
import type { Plan } from "../../../src/network/model";
import type { Blocker, SolveResult } from "../../../src/network/result";
import { endsOf } from "../../../src/network/site-indices";
import { host } from "../../base/host";
import { Button, Callout, ListButton, Section } from "../../base/ui";
import { JobSlot } from "../../state/jobs/job-slot";
import { startSolve } from "../../state/jobs/solve-store";
import { zoomTo } from "../../state/map";
import { editPlan, usePlan } from "../../state/project";
import { Spinner } from "../../widgets/spinner";
import { type Remedy, triedRemedies } from "./remedies";

/** Any design will do: a trial asks only whether there is one. */
const TRIAL = { gap: 1, timeLimitSeconds: 2 };

/** Null while they are being tried. */
function useRemedies(plan: Plan, blocker: Blocker): readonly Remedy[] | null {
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

function apply(remedy: Remedy): void {
  editPlan("Get Past the Bottleneck", () => remedy.plan);
  startSolve();
}

export function Impossible({ blocker }: { blocker: Blocker }): ReactNode {
  const plan = usePlan();
  const remedies = useRemedies(plan, blocker);
  const zoom = (): void =>
    zoomTo([...blocker.cutOff, ...blocker.failedSites, ...endsOf(blocker.links)]);
  return (
    <Section>
      <Callout
        tone="danger"
        title="No design can exist"
        actions={
          <Button size="small" icon={LocateFixed} onClick={zoom}>
            Zoom to the bottleneck
          </Button>
        }
      >
        {blockerMessage(plan, blocker)}
      </Callout>
      <h2>What would help</h2>
      <div className="list" aria-busy={!remedies}>
        {!remedies && (
          <p className="row muted">
            <Spinner /> Trying each change…
          </p>
        )}
        {remedies?.map((remedy) => (
          <ListButton
            key={remedy.title}
            title={remedy.title}
            detail={remedy.detail}
            trailing={<ArrowRight aria-hidden />}
            onClick={() => apply(remedy)}
          />
        ))}
      </div>
      <p className="field-hint">
        {remedies?.[0] && "Each makes the change and solves again. "}
        {blocker.between &&
          !blocker.overlong &&
          "You can draw more links yourself, from the sites cut off to the rest."}
      </p>
    </Section>
  );
}
