import { ArrowRight, LocateFixed } from "lucide-react";
import type { ReactNode } from "react";
import { blockerMessage } from "../../src/analysis";
import type { Blocker } from "../../src/network/result";
import { endsOf } from "../answers/ends-of";
import { Spinner } from "../answers/spinner";
import { zoomTo } from "../store/map";
import { editPlan, usePlan } from "../store/project";
import { Button, Callout, ListButton, Section } from "../ui";
import type { Remedy } from "./remedies";
import { startSolve } from "./solve-store";
import { useRemedies } from "./use-remedies";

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
        {blocker.between && "You can draw more links yourself, from the sites cut off to the rest."}
      </p>
    </Section>
  );
}
