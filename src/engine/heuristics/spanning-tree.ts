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
  // A forced edge comes first whatever it costs, so no limit may hide one.
  const limits = core.forcedCost > 0 ? [Infinity] : [...candidates.risingLimits()];
  /** For each node that is reached, the place in `limits` of the one under which its edges were tried. */
  const tried = new Int32Array(nodeCount);
  const tryEdges = (node: number): void =>
    candidates.forEachAt(
      node,
      limits[tried[node]],
      (u, v, cost, listed) => {
        const own = listed >= 0 && core.forced[core.find(u, v, listed)] ? -1 : cost;
        if (isReached[v] || own >= price[v]) return;
        price[v] = own;
        via[v] = { u, v, cost, listed };
      },
      (_, v, floor) => !isReached[v] && floor < price[v],
    );
  isReached[0] = 1;
  tryEdges(0);
  for (;;) {
    checkTime();
    let [next, leastTried] = [-1, 0];
    for (let node = 0; node < nodeCount; node++) {
      if (isReached[node]) leastTried = tried[node] < tried[leastTried] ? node : leastTried;
      else if (next < 0 || price[node] < price[next]) next = node;
    }
    if (next < 0) return [...edges];
    if (price[next] > limits[tried[leastTried]]) {
      // A cheaper edge may be among those not yet tried.
      tried[leastTried]++;
      tryEdges(leastTried);
    } else {
      isReached[next] = 1;
      edges.add(core.add(via[next]));
      tryEdges(next);
    }
  }
}
