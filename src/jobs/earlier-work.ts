/** A project that is written over another takes along what that one knew and it does not. */
import type { Project, Solved } from "../network/project";
import { sameChoices, sameProblem } from "../network/same-problem";
import { joinScenarios } from "../network/scenarios";
import { bestComparison, bestKnown } from "./best-known";

/**
 * Scenarios always stay, and so do results that still hold. The rest stays only if `project` was
 * made from `replaced`, since it is otherwise about another network.
 */
export function withEarlierWork(project: Project, replaced: Project, isSource: boolean): Project {
  const { plan } = project;
  const isCurrent = (solved: Solved | null): solved is Solved =>
    solved !== null && sameProblem(solved.plan, plan);
  const earlier = isSource || isCurrent(replaced.latest) ? replaced.latest : null;
  const latest = isCurrent(project.latest) ? bestKnown(earlier, project.latest) : earlier;

  const [own, other] = [project.comparison, replaced.comparison];
  const otherHolds = other !== null && sameChoices(other.plan, plan);
  const comparison =
    own && sameChoices(own.plan, plan)
      ? otherHolds && bestComparison(replaced, own)
      : (isSource || otherHolds) && other;

  return {
    plan,
    latest: latest ?? project.latest,
    comparison: comparison || own,
    scenarios: joinScenarios(project.scenarios, replaced.scenarios),
    background: project.background ?? (isSource ? replaced.background : null),
  };
}
