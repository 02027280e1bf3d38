import type { ReactNode } from "react";
import type { InputProblem } from "../../src/network/input-error";
import { counted } from "../../src/text/words";
import { Button, Callout } from "../base/ui";
import type { JobFailure } from "../state/jobs/job-failure";
import { showPanel } from "../state/layout";
import { select } from "../state/selection";

const MOST_PROBLEMS = 5;

export function JobFailureNotice({ failure }: { failure: JobFailure }): ReactNode {
  return (
    <div role="alert" className="stack">
      {failure.type === "refused" && <Problems problems={failure.problems} />}
      {failure.type === "failed" && (
        <Callout tone="danger" title="The solver could not finish">
          <p>{failure.message}</p>
          <p>Your project, and any design found before that, are kept.</p>
        </Callout>
      )}
      {failure.type === "empty" && (
        <Callout tone="warning" title="Stopped before any design was found">
          One may still exist. Try again and give the search more time.
        </Callout>
      )}
    </div>
  );
}

export function Problems({ problems }: { problems: readonly InputProblem[] }): ReactNode {
  return (
    <>
      {problems.slice(0, MOST_PROBLEMS).map((problem, index) => (
        <Problem key={index} {...problem} />
      ))}
      {problems.length > MOST_PROBLEMS && (
        <p className="muted">And {counted(problems.length - MOST_PROBLEMS, "more problem")}.</p>
      )}
    </>
  );
}

function Problem({ place, message }: InputProblem): ReactNode {
  const [, kind, id] = /^(site|link) (.*)$/s.exec(place) ?? [];
  function goToPlace(): void {
    select({ sites: kind === "site" ? [id] : [], links: kind === "link" ? [id] : [] });
    showPanel("network");
  }
  return (
    <Callout
      tone="warning"
      title={kind ? `Check ${place}` : `Check the ${place}`}
      actions={
        <Button size="small" onClick={goToPlace}>
          {kind ? `Edit the ${kind}` : "Open the network’s settings"}
        </Button>
      }
    >
      {withoutCommandLineOptions(message)}
    </Callout>
  );
}

const withoutCommandLineOptions = (message: string): string => message.replace(/ \(--[^)]*\)/g, "");
