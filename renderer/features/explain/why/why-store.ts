/** One question about a link at a time. It outlives the panel in which it was asked. */
import { create } from "zustand";
import type { ForcedLink } from "../../../../src/jobs/protocol";
import { without } from "../../../../src/network/collections";
import type { LinkEnds, SolveResult } from "../../../../src/network/result";
import { type JobFailure, failureOf } from "../../../state/jobs/job-failure";
import { useLimits } from "../../../state/jobs/limits";
import { projectSlot } from "../../../state/jobs/project-slot";
import { currentResult } from "../../../state/latest";
import { currentPlan, useProject } from "../../../state/project";

export interface Question {
  /** The result that the question is about. The answer goes with it. */
  readonly design: SolveResult;
  readonly force: ForcedLink;
  readonly forced: SolveResult;
  readonly isOver: boolean;
  readonly failure: JobFailure | null;
}

export const useWhy = create<{ readonly question: Question | null }>(() => ({ question: null }));

const forget = (): void => useWhy.setState({ question: null });
const slot = projectSlot(forget);

useProject.subscribe(({ project }) => {
  const { question } = useWhy.getState();
  if (!question || question.design === currentResult(project)) return;
  slot.drop();
  forget();
});

export const isInDesign = (design: SolveResult, { id }: LinkEnds): boolean =>
  design.links.some((link) => link.id === id);

export const stopAsking = (): void => slot.stop();

export function askWhy(design: SolveResult, { id, source, target }: LinkEnds): void {
  const link = without({
    id,
    source,
    target,
    pieces: design.links.find((own) => own.id === id)?.pieces,
  });
  const force = { link, built: !isInDesign(design, link) };
  const request = {
    canWait: true,
    plan: currentPlan(),
    settings: useLimits.getState(),
    start: design.links,
    force,
  };
  slot.start([request], (jobs, isOver) => {
    const failure = isOver ? failureOf(jobs) : null;
    useWhy.setState({ question: { design, force, forced: jobs[0].result, isOver, failure } });
  });
}
