/** Algorithm 1, with its edges taken in order of merit and its spare edges dropped at the end. */
import type { Instance } from "../instance/instance";
import { GENERATED, type EdgeRef } from "../types";
import { WorkingDesign } from "./working-design";

/** The forced edges, `kept`, and then each of `wanted` in turn where its ends still lack edges. */
function fillDegrees(
  { core, requirement }: Instance,
  kept: readonly number[],
  wanted: readonly number[],
): number[] {
  const { paths, maxDegree } = requirement;
  const degree = new Int32Array(requirement.nodeCount);
  const chosen = new Set<number>();
  const chooseIf = (edges: readonly number[], endsLacking: number): void => {
    for (const edge of edges) {
      const u = core.u[edge];
      const v = core.v[edge];
      const lacking = Number(degree[u] < paths[u]) + Number(degree[v] < paths[v]);
      const fits = core.forced[edge] || (degree[u] < maxDegree[u] && degree[v] < maxDegree[v]);
      if (lacking < endsLacking || !fits || chosen.has(edge)) continue;
      chosen.add(edge);
      degree[u]++;
      degree[v]++;
    }
  };
  chooseIf(core.forcedEdges(), 0);
  chooseIf(kept, 0);
  chooseIf(wanted, 2);
  chooseIf(wanted, 1);
  return [...chosen];
}

/** Drops each edge that the requirement can do without: those at overfull nodes, then the dearest. */
export function dropSpareEdges(instance: Instance, edges: readonly number[]): number[] {
  const { core, requirement } = instance;
  const { paths, maxDegree } = requirement;
  const dearestFirst = [...edges].sort((a, b) => core.cost[b] - core.cost[a]);
  const design = new WorkingDesign(instance, dearestFirst);
  const { degree, graph, chosen } = design;
  for (const overfullOnly of requirement.limitsDegrees ? [true, false] : [false]) {
    dearestFirst.forEach((id, edge) => {
      const u = graph.u[edge];
      const v = graph.v[edge];
      if (core.forced[id] || !chosen[edge] || degree[u] <= paths[u] || degree[v] <= paths[v])
        return;
      if (overfullOnly && degree[u] <= maxDegree[u] && degree[v] <= maxDegree[v]) return;
      instance.checkTime();
      design.toggle(edge);
      if (!design.settle([edge])) design.toggle(edge);
    });
  }
  return design.edges();
}

/** What is left of an earlier design, filled up greedily. It has yet to be repaired. */
export function firstEdges(instance: Instance, earlier: readonly EdgeRef[]): number[] {
  const { core, candidates, problem } = instance;
  const kept = earlier.flatMap(({ u, v, listed }) => {
    const edge =
      listed === GENERATED ? { u, v, cost: candidates.generatedCost(u, v) } : problem.edges[listed];
    return edge.cost < Infinity ? [core.add({ ...edge, listed })] : [];
  });
  const cheapestFirst = core.edgesFrom(0).sort((a, b) => core.cost[a] - core.cost[b]);
  return fillDegrees(instance, kept, cheapestFirst);
}

/** Edges near a fractional point. They have yet to be repaired. */
export function roundPoint(instance: Instance, x: Float64Array): number[] {
  const { core } = instance;
  const support = core.edgesFrom(0).filter((edge) => x[edge] > 0);
  support.sort((a, b) => x[b] - x[a] || core.cost[a] - core.cost[b]);
  return fillDegrees(
    instance,
    support.filter((edge) => x[edge] > 0.7),
    support,
  );
}
