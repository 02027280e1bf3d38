import { SparseSum } from "../../graph/sparse-sum";
import { isFractional } from "../tolerances";
import type { NodeSet } from "../inequalities/inequality";
import type { FractionalPoint } from "./separator";
import { keyOf, NO_NODES, smallestFirst, type TightSet } from "./set-family";

const MOST_NODES = 4;
const MOST_NEIGHBOURS = 4;
const MOST_SLACK = 0.4;

/**
 * The nearly tight sets, and the small ones again with each choice of neighbours as hinges that leaves
 * them nearly tight. A hinge takes its edges out of the set's cut and counts for 1 in their place.
 */
export function hingedSets({ support, tightSets }: FractionalPoint): TightSet[] {
  const { start, arcHead, arcEdge, weight } = support;
  const attachment = new SparseSum(support.nodeCount);
  const sets = [...tightSets.sets];
  const small = [...sets, ...tightSets.nodeCuts].filter(({ nodes }) => nodes.length <= MOST_NODES);
  const seen = new Set<number>();
  for (const { nodes, level } of small) {
    const key = keyOf(nodes);
    if (seen.has(key)) continue;
    seen.add(key);
    const arcs: number[] = [];
    let cut = 0;
    attachment.clear();
    for (const node of nodes) {
      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        if (nodes.includes(arcHead[arc])) continue;
        arcs.push(arc);
        cut += weight[arcEdge[arc]];
        attachment.add(arcHead[arc], weight[arcEdge[arc]]);
      }
    }
    if (!arcs.some((arc) => isFractional(weight[arcEdge[arc]]))) continue;
    const { indices, values, size } = attachment;
    const neighbours = [...indices.subarray(0, size)]
      .filter((node) => values[node] > 1 - MOST_SLACK)
      .sort((a, b) => values[b] - values[a])
      .slice(0, MOST_NEIGHBOURS);
    for (const hinges of nonEmptySubsets(neighbours)) {
      const slack = hinges.reduce((sum, node) => sum + 1 - values[node], cut - level);
      if (slack >= MOST_SLACK || hinges.length >= level) continue;
      sets.push({
        nodes,
        removed: NO_NODES,
        hinges,
        level,
        slack,
        arcs: arcs.filter((arc) => !hinges.includes(arcHead[arc])),
      });
    }
  }
  return sets.sort(smallestFirst);
}

function nonEmptySubsets(nodes: NodeSet): NodeSet[] {
  const subsets: NodeSet[] = [];
  for (let mask = 1; mask < 1 << nodes.length; mask++)
    subsets.push(nodes.filter((_, at) => (mask >> at) & 1));
  return subsets;
}
