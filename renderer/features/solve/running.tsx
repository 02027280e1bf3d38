import { type ReactNode, useEffect, useState } from "react";
import { hasBudget } from "../../../src/network/budgets";
import type { Solved } from "../../../src/network/project";
import { formatCost } from "../../../src/network/words";
import { formatSeconds, formatWeight } from "../../../src/text/words";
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

function boundsOf({ plan, result }: Solved): (readonly [string, string])[] {
  if (!hasBudget(plan))
    return [["No design costs less than", formatCost(result.lowerBound, plan.costs)]];
  return (result.phases ?? []).map(({ protectedWeight, weightBound }, at, all) => [
    all.length > 1 ? `Weight by phase ${at + 1}` : "Weight protected",
    `${formatWeight(protectedWeight)} of at most ${formatWeight(weightBound)}`,
  ]);
}

export function Running({ run }: { run: Run }): ReactNode {
  const { result, history } = run;
  const plan = useTodaysLabels(run.plan);
  const isCurrent = useIsCurrent(plan);
  const seconds = useSecondsSince(run.startedAt);
  const isBudgeted = hasBudget(plan);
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
        {!isBudgeted && <ProgressChart history={untilNow} costs={plan.costs} />}
        <Facts facts={[...boundsOf({ plan, result }), ["Time", formatSeconds(seconds)]]} />
      </div>
      <p className="field-hint">
        {!isBudgeted &&
          result.lowerBound > (last?.bound ?? 0) &&
          "The bound is that of an earlier search, until this one passes it. "}
        When the gap closes, the design is proven the {isBudgeted ? "best" : "cheapest"}. Stop at
        any time to keep the best so far.
        {(plan.budgets?.length ?? 0) > 1 &&
          " A phase waits until the one before is proven, or has had its share of a time limit."}
      </p>
    </Section>
  );
}
