import { type LucideIcon, Square } from "lucide-react";
import type { ReactNode } from "react";
import { runCommand } from "../../../base/commands/table";
import type { JobFailure } from "../../../state/jobs/job-failure";
import { JobFailureNotice } from "../../../widgets/job-failure-notice";
import { LimitFields } from "../../../widgets/limit-fields";
import { RunButton } from "../../../widgets/run-button";
import { POINT_SECONDS } from "./settings";

interface RangeControlsProps {
  /** The first half of the ids of its commands to run and to stop. */
  readonly commands: "latency" | "frontier";
  readonly icon: LucideIcon;
  readonly label: string;
  /** From where to where the points run. */
  readonly span: string;
  readonly isRunning: boolean;
  readonly failure?: JobFailure | null;
}

/** Starts and stops the solves behind a chart. */
export function RangeControls(props: RangeControlsProps): ReactNode {
  const { commands, icon, label, span, isRunning, failure } = props;
  return (
    <>
      <RunButton
        wide
        catchesFocus
        isRunning={isRunning}
        variant={isRunning ? "secondary" : "primary"}
        icon={isRunning ? Square : icon}
        onClick={() => runCommand(`${commands}.${isRunning ? "stop" : "run"}`)}
      >
        {isRunning ? "Stop" : label}
      </RunButton>
      <p className="field-hint">
        {span}, each for up to {POINT_SECONDS}&nbsp;s unless you set a time limit.
      </p>
      <LimitFields />
      {failure && <JobFailureNotice failure={failure} />}
    </>
  );
}
