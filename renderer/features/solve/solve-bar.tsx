import type { ReactNode } from "react";
import { formatCost } from "../../../src/network/words";
import { runCommand, useCommand } from "../../base/commands/table";
import { Button } from "../../base/ui";
import { useSolve } from "../../state/jobs/solve-store";
import { useIsCurrent, useLatest } from "../../state/latest";
import { showPanel } from "../../state/layout";
import { usePlan } from "../../state/project";
import { RunButton, type RunButtonProps } from "../../widgets/run-button";
import { Spinner } from "../../widgets/spinner";
import { OutOfDateBadge, StatusBadge } from "../../widgets/status-badge";
import "./solve.css";

export function SolveButton(props: Omit<RunButtonProps, "isRunning">): ReactNode {
  const isSolving = useSolve((state) => state.run !== null);
  const command = useCommand(isSolving ? "solve.stop" : "solve.run");
  if (!command) return null;
  return (
    <RunButton
      {...props}
      isRunning={isSolving}
      variant={isSolving ? "secondary" : "primary"}
      icon={command.icon}
      disabled={!command.enabled}
      onClick={() => runCommand(command.id)}
    >
      {command.label}
    </RunButton>
  );
}

/** The state of the result, in sight whichever panel is open. */
export function SolveBar(): ReactNode {
  const run = useSolve((state) => state.run);
  const latest = useLatest();
  const { costs } = usePlan();
  const shown = run ?? latest;
  const isCurrent = useIsCurrent(shown?.plan);
  const cost = isCurrent ? shown?.result.cost : null;
  return (
    <div className="solve-bar">
      <div role="status" aria-label="Result" aria-busy={run !== null}>
        {shown && (
          <Button variant="ghost" className="numeric" onClick={() => showPanel("solve")}>
            {run && <Spinner />}
            {typeof cost === "number" && (
              <span className="truncate">{formatCost(cost, costs)}</span>
            )}{" "}
            {isCurrent ? <StatusBadge result={shown.result} /> : <OutOfDateBadge />}
          </Button>
        )}
      </div>
      <SolveButton />
    </div>
  );
}
