import { repair, type Repaired } from "../heuristics/repair";
import type { Obstacle } from "../types";
import { failsWith, type Instance } from "./instance";
import type { WeakCut } from "./weak-cuts";

type CutObstacle = Extract<Obstacle, { kind: "cut" }>;

/** From one bottleneck, looks for ever smaller ones, and gives the one of fewest failures. */
export function smallestObstacle(
  instance: Instance,
  edges: Repaired["edges"],
  bottleneck: WeakCut,
): Obstacle {
  const obstacle = describe(instance, edges, bottleneck);
  const failures = obstacle.nodes.length + obstacle.edges.length + obstacle.groups.length;
  if (failures === 0) return obstacle;
  const next = repair(instance, edges, failures);
  return next.bottleneck ? smallestObstacle(instance, next.edges, next.bottleneck) : obstacle;
}

/** The nodes whose port limits are below their paths or their forced edges. */
export function starvedNodes({ core, requirement }: Instance): number[] {
  const forced = new Int32Array(requirement.nodeCount);
  core.forced.forEach((isForced, edge) => {
    forced[core.u[edge]] += isForced;
    forced[core.v[edge]] += isForced;
  });
  const { paths, maxDegree } = requirement;
  return [...forced.keys()].filter((node) => Math.max(forced[node], paths[node]) > maxDegree[node]);
}

function describe(
  { core, problem, requirement }: Instance,
  edges: readonly number[],
  cut: WeakCut,
): CutObstacle {
  const { side, removed, groups } = cut;
  const inside = new Set(side);
  const crossing = edges
    .map((edge) => core.ref(edge))
    .filter(({ u, v }) => inside.has(u) !== inside.has(v))
    .filter(
      ({ u, v, listed }) =>
        !removed.includes(u) && !removed.includes(v) && !failsWith(problem, listed, groups),
    );
  const { paths } = requirement;
  const s = side.reduce((best, node) => (paths[node] > paths[best] ? node : best));
  const t = requirement.mostDemandingOutside([side], removed);
  return { kind: "cut", between: [s, t], nodes: removed, edges: crossing, groups, side };
}
