/** Cuts (3) and node-cuts (4): by Menger's theorem, the requirement itself. The search is exact. */
import { repair } from "../heuristics/repair";
import type { Inequality } from "../inequalities/inequality";
import { cutInequality } from "../inequalities/partition";
import { failsWith, type Instance } from "../instance/instance";
import { type WeakCut, WeakCutSearch } from "../instance/weak-cuts";
import type { FractionalPoint } from "../separation/separator";
import type { Obstacle } from "../types";
import type { Constraint } from "./constraint";

type CutObstacle = Extract<Obstacle, { kind: "cut" }>;

export function connectivity(instance: Instance): Constraint {
  const { nodesFail, isUniform, highestLevel } = instance.requirement;
  const cuts = { name: "cuts", separate: (point: FractionalPoint) => weakCuts(point, false) };
  const nodeCuts = {
    name: "node-cuts",
    separate: (point: FractionalPoint) => weakCuts(point, true),
  };
  return {
    admitsEveryTree: isUniform && highestLevel === 1,
    separators: nodesFail ? [cuts, nodeCuts] : [cuts],
    holdsFor(design) {
      const ones = new Float64Array(design.edgeCount).fill(1);
      return new WeakCutSearch(instance, design, ones, nodesFail).find(1).length === 0;
    },
    repair(start) {
      const { edges, bottleneck } = repair(instance, start);
      return bottleneck
        ? { edges, obstacle: smallestObstacle(instance, edges, bottleneck) }
        : { edges };
    },
  };
}

function weakCuts({ instance, support }: FractionalPoint, nodesFail: boolean): Inequality[] {
  return new WeakCutSearch(instance, support, support.weight, nodesFail)
    .find(100 + support.nodeCount)
    .map(({ side, removed, groups }) => cutInequality(instance.requirement, side, removed, groups));
}

/** From one bottleneck, looks for ever smaller ones, and gives the one of fewest failures. */
function smallestObstacle(
  instance: Instance,
  edges: readonly number[],
  bottleneck: WeakCut,
): Obstacle {
  const obstacle = describe(instance, edges, bottleneck);
  const failures = obstacle.nodes.length + obstacle.edges.length + obstacle.groups.length;
  if (failures === 0) return obstacle;
  const next = repair(instance, edges, failures);
  return next.bottleneck ? smallestObstacle(instance, next.edges, next.bottleneck) : obstacle;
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
