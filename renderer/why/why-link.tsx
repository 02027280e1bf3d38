import { CircleHelp, Square } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import type { LinkEnds, SolveResult } from "../../src/network/result";
import { comparisonOverlay } from "../../src/picture/overlays";
import { Spinner } from "../answers/spinner";
import { SetbackNotice } from "../jobs/setback-notice";
import { useOverlay } from "../store/map";
import { usePlan } from "../store/project";
import { Button, Callout } from "../ui";
import { verdictOn } from "./verdict";
import { askWhy, isInDesign, type Question, stopAsking, useWhy } from "./why-store";

interface WhyLinkProps {
  readonly design: SolveResult;
  readonly link: LinkEnds;
}

export function WhyLink({ design, link }: WhyLinkProps): ReactNode {
  const question = useWhy((state) => (state.question?.linkId === link.id ? state.question : null));
  const isIn = isInDesign(design, link);
  const isAsking = question !== null && !question.isOver;
  return (
    <>
      <Button
        wide
        icon={isAsking ? Square : CircleHelp}
        onClick={isAsking ? stopAsking : () => askWhy(design, link)}
      >
        {isAsking ? "Stop" : isIn ? "Why this link?" : "Why not this link?"}
      </Button>
      <div className="stack" role="status" aria-busy={isAsking}>
        {question ? (
          <Answer question={question} built={!isIn} />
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

function Answer({ question, built }: { question: Question; built: boolean }): ReactNode {
  const { design, forced, isOver, setback } = question;
  const { costs } = usePlan();
  const other = built ? "the design with it" : "the design without it";
  const alternative = forced.cost === null ? null : forced.links;
  const overlay = useMemo(
    () => alternative && comparisonOverlay(design.links, alternative, ["your design", other]),
    [design, alternative, other],
  );
  useOverlay("preview", overlay);
  if (!isOver) {
    return (
      <p className="row muted">
        <Spinner /> Searching for {other}…
      </p>
    );
  }
  const verdict = verdictOn(design, forced, built, costs);
  return (
    <>
      {setback && <SetbackNotice setback={setback} />}
      {verdict && <Callout title={verdict.title}>{verdict.detail}</Callout>}
    </>
  );
}
