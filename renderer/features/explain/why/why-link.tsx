import { CircleHelp, Square } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import type { Link } from "../../../../src/network/model";
import type { LinkEnds, SolveResult } from "../../../../src/network/result";
import { comparisonOverlay } from "../../../../src/picture/overlays";
import { Button, Callout } from "../../../base/ui";
import { adoptResult } from "../../../state/jobs/solve-store";
import { useCurrentDesign } from "../../../state/latest";
import { useOverlay } from "../../../state/map";
import { usePlan } from "../../../state/project";
import { JobFailureNotice } from "../../../widgets/job-failure-notice";
import { RunButton } from "../../../widgets/run-button";
import { Spinner } from "../../../widgets/spinner";
import { verdictOn } from "./verdict";
import { askWhy, isInDesign, type Question, stopAsking, useWhy } from "./why-store";

interface WhyLinkProps {
  readonly design: SolveResult;
  readonly link: LinkEnds;
}

export function WhyLink({ design, link }: WhyLinkProps): ReactNode {
  const question = useWhy((state) =>
    state.question?.force.link.id === link.id ? state.question : null,
  );
  const isIn = isInDesign(design, link);
  const isAsking = question !== null && !question.isOver;
  return (
    <>
      <RunButton
        wide
        isRunning={isAsking}
        icon={isAsking ? Square : CircleHelp}
        onClick={isAsking ? stopAsking : () => askWhy(design, link)}
      >
        {isAsking ? "Stop" : isIn ? "Why this link?" : "Why not this link?"}
      </RunButton>
      <div className="stack" role="status" aria-busy={isAsking}>
        {question ? (
          <Answer question={question} />
        ) : (
          <p className="field-hint">
            It is {isIn ? "in" : "not in"} the design. Ask, to see the best design{" "}
            {isIn ? "without" : "with"} it and its cost.
          </p>
        )}
      </div>
    </>
  );
}

function Answer({ question }: { question: Question }): ReactNode {
  const { design, force, forced, isOver, failure } = question;
  const plan = usePlan();
  const other = force.built ? "the design with it" : "the design without it";
  const alternative = forced.cost === null ? null : forced.links;
  const overlay = useMemo(
    () => alternative && comparisonOverlay(design.links, alternative, ["your design", other]),
    [design, alternative, other],
  );
  useOverlay("preview", overlay);
  const verdict = useMemo(
    () => (isOver ? verdictOn(design, forced, force, plan) : null),
    [isOver, design, forced, force, plan],
  );
  if (!isOver) {
    return (
      <p className="row muted">
        <Spinner /> Searching for {other}…
      </p>
    );
  }
  const result = verdict?.cheaper;
  const offer = result && (
    <Button size="small" onClick={() => adoptResult({ plan, result })}>
      Use the cheaper design
    </Button>
  );
  return (
    <>
      {failure && <JobFailureNotice failure={failure} />}
      {verdict && (
        <Callout title={verdict.title} actions={offer}>
          {verdict.detail}
        </Callout>
      )}
    </>
  );
}

export function WhyThisLink({ link }: { link: Link }): ReactNode {
  const design = useCurrentDesign();
  return design && !design.phases && <WhyLink design={design} link={link} />;
}
