import type { Engine } from "../engine";
import type { Design, Outcome, SearchEvent, Statistics } from "../engine/types";
import { corridorSurvey } from "../ground/corridor-survey";
import { NO_CUTS, type RootProof, type SolveResult, type SolveStats } from "../network/result";
import { blockerOf } from "./blocker";
import { checkedDesign } from "./checked-design";
import { blockerWithoutLink } from "./needed-link";
import { pacedDesigns } from "./paced-designs";
import { poseProblem, type PosedProblem } from "./posed-problem";
import { startProgress, withGap } from "./progress";
import type { JobEvent, JobRequest } from "./protocol";
import { rootProof } from "./root-proof";

/** No cost is below 0, and JSON, in which results are saved, has no infinity. */
const storable = (bound: number): number => (Number.isFinite(bound) ? Math.max(0, bound) : 0);

type Check = (design: Design) => ReturnType<typeof checkedDesign>;

/** The final design has mostly been checked already, and a large one takes long. */
function rememberingCheck(posed: PosedProblem): Check {
  let last: { readonly edges: Design["edges"]; readonly checked: ReturnType<Check> } | null = null;
  return (design) => {
    if (last?.edges !== design.edges)
      last = { edges: design.edges, checked: checkedDesign(posed, design) };
    return last.checked;
  };
}

function verdict(posed: PosedProblem, outcome: Outcome, check: Check): Partial<SolveResult> {
  switch (outcome.status) {
    case "optimal": {
      const design = check(outcome.design);
      return { status: "optimal", ...design, lowerBound: design.cost };
    }
    case "stopped": {
      const lowerBound = storable(outcome.lowerBound);
      if (!outcome.best) return { status: "unknown", lowerBound };
      return { status: "feasible", ...check(outcome.best), lowerBound };
    }
    case "infeasible":
      return { status: "infeasible", blocker: blockerOf(posed, outcome.obstacle) };
  }
}

/** Emits what is found on the way. Throws an InputError for a plan that is refused. */
export function solveJob(
  engine: Engine,
  { plan, settings, start, force }: JobRequest,
  emit: (event: JobEvent) => void,
): SolveResult {
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const statsOf = ({ nodes, rootBound, cuts }: Statistics): SolveStats => ({
    seconds: seconds(),
    nodes,
    rootBound: storable(rootBound),
    cuts: { ...NO_CUTS, ...cuts },
  });

  const posed = poseProblem(plan, force);
  const blocker = blockerWithoutLink(posed);
  if (blocker) return { ...startProgress(plan.requirement).result, status: "infeasible", blocker };
  const { timeLimitSeconds } = settings;
  const check = rememberingCheck(posed);
  const publish = (design: Design): void =>
    emit({ type: "design", ...check(design), seconds: seconds() });
  const designs = pacedDesigns(publish, seconds, timeLimitSeconds);
  let proof: RootProof | null = null;

  function onEvent(event: SearchEvent): void {
    if (event.type === "design") return designs.offer(event.design);
    designs.poll();
    if (event.type === "root") {
      proof = rootProof(posed, event.root);
      emit({ type: "proof", proof });
    } else {
      const lowerBound = storable(event.lowerBound);
      emit({ type: "bound", lowerBound, stats: statsOf(event.statistics) });
    }
  }

  const outcome = engine.solve(posed.problem, {
    ...settings,
    timeLimitSeconds: timeLimitSeconds && Math.max(0, timeLimitSeconds - seconds()),
    start: start
      ?.flatMap((link) => link.pieces?.flatMap((id) => posed.ground?.pieces.get(id) ?? []) ?? link)
      .flatMap((link) => posed.edgeOf(link) ?? []),
    onEvent,
  });
  if (settings.profile) emit({ type: "profile", separators: outcome.statistics.separators });
  return withGap({
    ...startProgress(plan.requirement).result,
    ...verdict(posed, outcome, check),
    warnings: corridorSurvey(plan)?.warnings ?? [],
    stats: statsOf(outcome.statistics),
    proof: outcome.status === "infeasible" ? null : proof,
  });
}
