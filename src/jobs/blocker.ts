/** Why no design can exist, in the planner's words. */
import { describeFailures } from "../analysis";
import type { Obstacle } from "../engine/types";
import type { Blocker } from "../network/result";
import { counted, listed, siteLabeller } from "../network/words";
import { failureCount, farSide, reallyBlocks, type CutObstacle } from "./obstacle-check";
import type { PosedProblem } from "./posed-problem";

function wayOut(highestK: number | null, failures: number): string {
  const more = "more candidates across this cut";
  if (failures === 0) return `Offer ${more}.`;
  return highestK === null
    ? `Ask for fewer paths at one of the two, or offer ${more}.`
    : `The highest k that can be had is ${highestK}; a higher one needs ${more}.`;
}

function cutBlocker(posed: PosedProblem, obstacle: CutObstacle): Blocker {
  const { plan, problem, siteId } = posed;
  if (!reallyBlocks(problem, obstacle)) {
    throw new Error("The solver found no design, but its reason failed the check.");
  }
  const { sites } = plan.network;
  const [s, t] = obstacle.between;
  const links = obstacle.edges.map(posed.linkOf);
  const failures = {
    failedSites: obstacle.nodes.map(siteId),
    failedLinks: links.map((link) => link.id),
    failedGroups: obstacle.groups.map(posed.groupName),
  };
  const count = failureCount(obstacle);
  const isUniform = sites.every((site) => site.paths === undefined && site.maxLinks === undefined);
  const highestK = isUniform ? count : null;
  const far = farSide(problem, obstacle);
  const smallerSide = far.length < obstacle.side.length ? far : obstacle.side;

  const labelOf = siteLabeller(plan.network);
  const [from, to] = [labelOf(siteId(s)), labelOf(siteId(t))];
  const toSurvive = Math.min(problem.paths[s], problem.paths[t]) - 1;
  const failed = describeFailures({ sites, links }, failures);
  const cause =
    count === 0
      ? `nothing connects ${from} to ${to}`
      : `the failure of ${failed} separates ${from} from ${to}, ` +
        `which must stay connected after any ${toSurvive === 1 ? "single failure" : `${toSurvive} failures`}`;
  return {
    message: `Even with every candidate built, ${cause}. ${wayOut(highestK, count)}`,
    between: [siteId(s), siteId(t)],
    ...failures,
    highestK,
    cutOff: smallerSide.toSorted((a, b) => a - b).map(siteId),
    links,
  };
}

function portBlocker({ plan, problem, siteId }: PosedProblem, blamed: readonly number[]): Blocker {
  const limited = [...problem.maxDegree.keys()].filter((u) => problem.maxDegree[u] < Infinity);
  if (limited.length === 0) throw new Error("The solver blamed port limits, and there are none.");
  const nodes = blamed.length > 0 ? blamed : limited;
  const labelOf = siteLabeller(plan.network);
  const limits = nodes.map(
    (u) => `${labelOf(siteId(u))} (${counted(problem.maxDegree[u], "link")})`,
  );
  return {
    message:
      `No design keeps within the port limits of ${listed(limits)}. Raise a port limit, ask for ` +
      "fewer paths, or offer more candidates.",
    between: null,
    failedSites: [],
    failedLinks: [],
    failedGroups: [],
    highestK: null,
    cutOff: nodes.map(siteId),
    links: [],
  };
}

export const blockerOf = (posed: PosedProblem, obstacle: Obstacle): Blocker =>
  obstacle.kind === "cut" ? cutBlocker(posed, obstacle) : portBlocker(posed, obstacle.nodes);
