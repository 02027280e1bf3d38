import type { Instance } from "../instance/instance";
import type { Constraint } from "./constraint";

/** The LP holds these itself, as bounds on its columns of degrees, and no added edge mends one. */
export function portLimits(instance: Instance): Constraint | null {
  const { maxDegree, limitsDegrees } = instance.requirement;
  if (!limitsDegrees) return null;
  const starved = starvedNodes(instance);
  return {
    admitsEveryTree: false,
    separators: [],
    holdsFor: ({ start }) =>
      maxDegree.every((limit, node) => start[node + 1] - start[node] <= limit),
    repair: (edges) =>
      starved.length > 0 ? { edges, obstacle: { kind: "degree", nodes: starved } } : { edges },
    blame: (tightNodes) => ({ kind: "degree", nodes: [...tightNodes].sort((a, b) => a - b) }),
  };
}

/** The nodes whose port limits are below their paths or their forced edges. */
function starvedNodes({ core, requirement }: Instance): number[] {
  const forced = new Int32Array(requirement.nodeCount);
  core.forced.forEach((isForced, edge) => {
    forced[core.u[edge]] += isForced;
    forced[core.v[edge]] += isForced;
  });
  const { paths, maxDegree } = requirement;
  return [...forced.keys()].filter((node) => Math.max(forced[node], paths[node]) > maxDegree[node]);
}
