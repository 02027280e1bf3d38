import { blocksFrom } from "../../graph/blocks";
import { Fans } from "./fans";
import type { Offer } from "./offer";
import { pathsIn, scenariosOf } from "./scenarios";

/** Those of `nodes` to which the edges give all their paths. The neediest must come first. */
export function protectedAmong(
  offer: Offer,
  nodes: readonly number[],
  edges: readonly number[],
): number[] {
  if (nodes.length === 0) return [];
  const most = offer.problem.paths[nodes[0]];
  return most === 1 || (most === 2 && offer.isPlain)
    ? byBlocks(offer, nodes, edges)
    : byFlows(offer, nodes, edges);
}

function byBlocks(offer: Offer, nodes: readonly number[], edges: readonly number[]): number[] {
  const { root, hubs, nodesFail, problem } = offer;
  const { order, place, blockOf, top, isBridge } = blocksFrom(offer.subgraph(edges), root);
  const isMeshed = new Uint8Array(root + 1);
  for (const node of order.slice(1)) {
    const above = top[blockOf[node]];
    const isFirm = !nodesFail || (hubs.length === 1 && above === hubs[0]);
    isMeshed[node] = Number(
      above === root || (isFirm && isMeshed[above] === 1 && !isBridge[blockOf[node]]),
    );
  }
  return nodes.filter((node) => (problem.paths[node] > 1 ? isMeshed[node] : place[node] >= 0));
}

function byFlows(offer: Offer, nodes: readonly number[], edges: readonly number[]): number[] {
  const fans = new Fans(offer, edges);
  let standing = [...nodes];
  for (const scenario of scenariosOf(offer, edges, offer.problem.paths[nodes[0]])) {
    if (standing.length === 0) break;
    fans.enter(scenario);
    standing = standing.filter((node) => {
      const paths = pathsIn(offer, scenario, node);
      if (paths > 0 && fans.bottleneck(node, paths)) return false;
      if (paths > 0) fans.addSink(node);
      return true;
    });
  }
  return standing;
}
