import type { Obstacle } from "../types";
import type { Instance } from "./instance";

/** Takes every candidate into the core. */
export function everyEdge({ candidates, core, requirement, checkTime }: Instance): number[] {
  for (let node = 0; node < requirement.nodeCount; node++) {
    checkTime();
    candidates.forEachAt(
      node,
      Infinity,
      (u, v, cost, listed) => u < v && core.add({ u, v, cost, listed }),
    );
  }
  return core.edgesFrom(0);
}

/** Nodes that nothing joins at all stay an obstacle. */
export function isAccepted({ problem }: Instance, obstacle: Obstacle | undefined): boolean {
  if (!problem.acceptsUnavoidable || obstacle?.kind !== "cut") return false;
  return obstacle.nodes.length + obstacle.edges.length + obstacle.groups.length > 0;
}
