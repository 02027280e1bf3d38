import { type ReactNode, useEffect, useState } from "react";
import { formatCost } from "../../../src/network/words";
import { formatSeconds } from "../../../src/text/words";
import { Button, Callout, Facts, Section } from "../../base/ui";
import { type Run, startSolve } from "../../state/jobs/solve-store";
import { useIsCurrent, useTodaysLabels } from "../../state/latest";
import { Spinner } from "../../widgets/spinner";
import { OutOfDateBadge, StatusBadge } from "../../widgets/status-badge";
import { ProgressChart } from "./progress-chart";

const TICK_MS = 250;

function useSecondsSince(startedAt: number): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return Math.max(0, now - startedAt) / 1000;
}

export function Running({ run }: { run: Run }): ReactNode {
  const { result, history } = run;
  const plan = useTodaysLabels(run.plan);
  const isCurrent = useIsCurrent(plan);
  const seconds = useSecondsSince(run.startedAt);
  const last = history.at(-1);
  const untilNow = last ? [...history, { ...last, seconds: Math.max(seconds, last.seconds) }] : [];
  return (
    <Section title="Searching" actions={<Spinner />}>
      {!isCurrent && (
        <Callout
          tone="warning"
          title="The inputs have changed"
          actions={
            <Button size="small" onClick={startSolve}>
              Restart with the changes
            </Button>
          }
        >
          This search is still for the earlier ones.
        </Callout>
      )}
      <div className={isCurrent ? "stack" : "stack out-of-date"}>
        <div className="headline">
          <strong>{result.cost === null ? "…" : formatCost(result.cost, plan.costs)}</strong>
          {isCurrent ? <StatusBadge result={result} /> : <OutOfDateBadge />}
        </div>
        <ProgressChart history={untilNow} costs={plan.costs} />
        <Facts
          facts={[
            ["No design costs less than", formatCost(result.lowerBound, plan.costs)],
            ["Time", formatSeconds(seconds)],
          ]}
        />
      </div>
      <p className="field-hint">
        {result.lowerBound > (last?.bound ?? 0) &&
          "The bound is that of an earlier search, until this one passes it. "}
        When the gap closes, the design is proven the cheapest. Stop at any time to keep the best so
        far.
      </p>
    </Section>
  );
}
