/** Why no design can exist, in the planner's sites and links. */
import { blockerMessage, type Bottleneck } from "../analysis";
import type { Obstacle } from "../engine/types";
import type { Blocker } from "../network/result";
import { failureCount, farSide, reallyBlocks, type CutObstacle } from "./obstacle-check";
import type { PosedProblem } from "./posed-problem";

function cutBottleneck(posed: PosedProblem, obstacle: CutObstacle): Bottleneck {
  const { plan, problem, siteId } = posed;
  if (!reallyBlocks(problem, obstacle)) {
    throw new Error("The solver found no design, but its reason failed the check.");
  }
  const { sites } = plan.network;
  const [s, t] = obstacle.between;
  const links = obstacle.edges.map(posed.linkOf);
  const isUniform = sites.every((site) => site.paths === undefined && site.maxLinks === undefined);
  const far = farSide(problem, obstacle);
  const smallerSide = far.length < obstacle.side.length ? far : obstacle.side;
  return {
    between: [siteId(s), siteId(t)],
    failedSites: obstacle.nodes.map(siteId),
    failedLinks: links.map((link) => link.id),
    failedGroups: obstacle.groups.map(posed.groupName),
    // The engine gives the obstacle of fewest failures.
    highestK: isUniform ? failureCount(obstacle) : null,
    cutOff: smallerSide.toSorted((a, b) => a - b).map(siteId),
    links,
  };
}

function portBottleneck({ problem, siteId }: PosedProblem, blamed: readonly number[]): Bottleneck {
  const limited = [...problem.maxDegree.keys()].filter((u) => problem.maxDegree[u] < Infinity);
  if (limited.length === 0) throw new Error("The solver blamed port limits, and there are none.");
  return {
    between: null,
    failedSites: [],
    failedLinks: [],
    failedGroups: [],
    highestK: null,
    cutOff: (blamed.length > 0 ? blamed : limited).map(siteId),
    links: [],
  };
}

export function blockerOf(posed: PosedProblem, obstacle: Obstacle): Blocker {
  const bottleneck =
    obstacle.kind === "cut"
      ? cutBottleneck(posed, obstacle)
      : portBottleneck(posed, obstacle.nodes);
  return { message: blockerMessage(posed.plan, bottleneck), ...bottleneck };
}
