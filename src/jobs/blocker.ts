/** Why no design can exist, in the planner's sites and links. */
import { blockerMessage, type Bottleneck } from "../analysis";
import type { Obstacle } from "../engine/types";
import { isJunctionId } from "../network/junctions";
import type { Blocker } from "../network/result";
import { endsOf } from "../network/site-indices";
import { failureCount, farSide, reallyBlocks, type CutObstacle } from "./obstacle-check";
import { limitBottleneck } from "./posed-limits";
import type { PosedProblem } from "./posed-problem";

function cutBottleneck(posed: PosedProblem, obstacle: CutObstacle): Bottleneck {
  const { plan, problem, siteId } = posed;
  if (!reallyBlocks(problem, obstacle)) {
    throw new Error("The solver found no design, but its reason failed the check.");
  }
  const { sites } = plan.network;
  const { root, paths } = problem;
  const links = obstacle.edges.map(posed.linkOf);
  const isUniform = sites.every(
    (site) => (site.hub || site.paths === undefined) && site.maxLinks === undefined,
  );
  const [near, far] = [obstacle.side, farSide(problem, obstacle)];
  const ownOf = (nodes: readonly number[]): number[] =>
    nodes.filter((node) => node < sites.length).sort((a, b) => a - b);
  const isFarLost =
    root === undefined ? ownOf(far).length < ownOf(near).length : near.includes(root);
  const cutOff = ownOf(isFarLost ? far : near);
  const neediest = cutOff.reduce((best, node) => (paths[node] > paths[best] ? node : best));
  const workingHub = problem.hubs?.find((hub) => !obstacle.nodes.includes(hub));
  const [s, t] = workingHub === undefined ? obstacle.between : [neediest, workingHub];
  const failedSites = obstacle.nodes.map(siteId);
  // A junction is known by a piece that ends there.
  const atJunctions = failedSites
    .filter(isJunctionId)
    .flatMap(
      (id) =>
        [...(posed.ground?.pieces.values() ?? [])].find((piece) => endsOf([piece]).includes(id)) ??
        [],
    );
  return {
    between: [siteId(s), siteId(t)],
    failedSites,
    failedLinks: links.map((link) => link.id),
    failedGroups: obstacle.groups.map(posed.groupName),
    // The engine gives the obstacle of fewest failures.
    highestK: isUniform ? failureCount(obstacle) : null,
    cutOff: cutOff.map(siteId),
    links: [...links, ...atJunctions],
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
      : obstacle.kind === "limit"
        ? limitBottleneck(posed)
        : portBottleneck(posed, obstacle.nodes);
  return { message: blockerMessage(posed.plan, bottleneck), ...bottleneck };
}
