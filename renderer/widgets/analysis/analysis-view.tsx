import type { ReactNode } from "react";
import { Button, Callout } from "../../base/ui";
import { Problems } from "../job-failure-notice";
import { Spinner } from "../spinner";
import type { Analysis } from "./use-analysis";
import "./analysis.css";

export const LongerPathsHint = (): ReactNode => (
  <p className="field-hint">
    The network is too large to try every path. The longest may be longer.
  </p>
);

interface AnalysisViewProps<Result> {
  readonly analysis: Analysis<Result>;
  /** Such as "Finding the critical cuts". */
  readonly doing: string;
  readonly children: (value: Result) => ReactNode;
}

/** An analysis's answer, or how it is getting on. An earlier answer stays in place, dimmed. */
export function AnalysisView<Result>(props: AnalysisViewProps<Result>): ReactNode {
  const { analysis, doing, children } = props;
  const { outcome, shown, cancel, retry } = analysis;
  const tryAgain = (
    <Button size="small" onClick={retry}>
      Try again
    </Button>
  );
  if (outcome.status === "refused") return <Problems problems={outcome.problems} />;
  if (outcome.status === "cancelled") {
    return <Callout actions={tryAgain}>{doing} was cancelled.</Callout>;
  }
  if (outcome.status === "failed") {
    return (
      <Callout tone="danger" title={`${doing} did not work`} actions={tryAgain}>
        {outcome.message}
      </Callout>
    );
  }
  const isWorking = outcome.status === "working";
  return (
    <div className="analysis" aria-busy={isWorking}>
      {shown !== undefined && <div className="analysis-value stack">{children(shown)}</div>}
      {isWorking && (
        <div className="analysis-progress">
          <Spinner />
          <span>{doing}…</span>
          <Button size="small" variant="ghost" onClick={cancel}>
            Cancel
          </Button>
        </div>
      )}
    </div>
  );
}
