import { CutFinder } from "../../graph/cut-finder";
import type { Candidate } from "./candidates";
import { graphOfCandidates } from "./core";
import type { Instance } from "./instance";

/** Past this many candidates for each node, hardly any is essential and the LP finds those. */
const SPARSE = 12;

/**
 * The essential edges of section 3.1: those without which their own ends would lack paths, even with
 * every other candidate built. All of them are in `design`, as they are in any.
 */
export function essentialEdges(instance: Instance, design: readonly number[]): number[] {
  const { core, candidates, requirement, checkTime } = instance;
  const { nodeCount, paths } = requirement;
  if (candidates.count > SPARSE * nodeCount) return [];
  const all: Candidate[] = [];
  for (let node = 0; node < nodeCount; node++) {
    checkTime();
    candidates.forEachAt(node, Infinity, (u, v, cost, listed) => {
      if (u < v) all.push({ u, v, cost, listed });
    });
  }
  const ones = new Float64Array(all.length).fill(1);
  const finder = new CutFinder(graphOfCandidates(nodeCount, all), ones, requirement.anyNodesFail);
  const inDesign = new Set(design);
  return all.flatMap(({ u, v, listed }) => {
    const edge = core.find(u, v, listed);
    if (!inDesign.has(edge) || core.forced[edge]) return [];
    checkTime();
    // The edge is one of the paths between its ends, so it can be spared only if they have one extra.
    return finder.connects(u, v, Math.min(paths[u], paths[v]) + 1) ? [] : [edge];
  });
}
