import type { Candidate } from "../instance/candidates";
import type { Instance } from "../instance/instance";

/**
 * The forced edges and the cheapest edges that connect all nodes, by Prim's algorithm. That is the
 * optimum where every node needs one path and no port is limited. The candidates must connect them.
 */
export function cheapestConnection({
  core,
  candidates,
  requirement,
  checkTime,
}: Instance): number[] {
  const { nodeCount } = requirement;
  const edges = new Set(core.forcedEdges());
  const isReached = new Uint8Array(nodeCount);
  const price = new Float64Array(nodeCount).fill(Infinity);
  const via = new Array<Candidate>(nodeCount);
  for (let node = 0; node >= 0;) {
    checkTime();
    isReached[node] = 1;
    if (node > 0) edges.add(core.add(via[node]));
    candidates.forEachAt(node, Infinity, (u, v, cost, listed) => {
      const own = listed >= 0 && core.forced[core.find(u, v, listed)] ? -1 : cost;
      if (isReached[v] || own >= price[v]) return;
      price[v] = own;
      via[v] = { u, v, cost, listed };
    });
    node = -1;
    for (let other = 0; other < nodeCount; other++) {
      if (!isReached[other] && (node < 0 || price[other] < price[node])) node = other;
    }
  }
  return [...edges];
}
