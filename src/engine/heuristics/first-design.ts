import type { Instance } from "../instance/instance";
import { GENERATED, type EdgeRef } from "../types";
import { fillDegrees } from "./construct";
import { repair, type Repaired } from "./repair";

/**
 * What is left of an earlier design, filled up greedily and repaired. It meets the requirement, port
 * limits aside, unless it comes with a bottleneck, and then nothing does.
 */
export function firstDesign(instance: Instance, earlier: readonly EdgeRef[]): Repaired {
  const { core, candidates, problem } = instance;
  const kept = earlier.flatMap(({ u, v, listed }) => {
    const edge =
      listed === GENERATED ? { u, v, cost: candidates.generatedCost(u, v) } : problem.edges[listed];
    return edge.cost < Infinity ? [core.add({ ...edge, listed })] : [];
  });
  const cheapestFirst = core.edgesFrom(0).sort((a, b) => core.cost[a] - core.cost[b]);
  return repair(instance, fillDegrees(instance, kept, cheapestFirst));
}
