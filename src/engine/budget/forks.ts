/**
 * A fork is a node from which several branches of the fixed edges hang. When it fails, it takes a tree
 * to join the protected branches to the root, and undirected cuts would settle for half of a ring.
 * An edge joins two branches of one fork at most. So such an edge has a column each way, and the cuts
 * for that fork's failure count only the one that points in. To every other row the two are alike.
 */
import { blocksFrom } from "../../graph/blocks";
import type { Choices } from "./choices";

export const NO_FORK = -1;

/** Gives the fork whose branches an edge joins. Past two paths an edge's second column could be of use as a copy. */
export function forkFinder({ offer, fixed, mostPaths }: Choices): (edge: number) => number {
  if (!offer.nodesFail || mostPaths !== 2) return () => NO_FORK;
  const { order, blockOf, top } = blocksFrom(offer.subgraph(fixed), offer.root);
  const neverFail = [offer.root, ...(offer.hubs.length === 1 ? offer.hubs : [])];
  const above = (node: number): number => top[blockOf[node]];
  const depth = new Int32Array(offer.graph.nodeCount);
  for (const node of order.slice(1)) depth[node] = depth[above(node)] + 1;
  return (edge) => {
    let [u, v] = [offer.graph.u[edge], offer.graph.v[edge]];
    if (depth[u] === 0 || depth[v] === 0) return NO_FORK;
    while (above(u) !== above(v)) {
      if (depth[u] > depth[v]) u = above(u);
      else v = above(v);
    }
    return blockOf[u] === blockOf[v] || neverFail.includes(above(u)) ? NO_FORK : above(u);
  };
}
