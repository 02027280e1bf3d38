/** A flow counts the failures of nodes and edges. The rest are tried one scenario at a time. */
import type { Offer } from "./offer";

export interface Scenario {
  readonly groups: readonly number[];
  readonly lostHubs: readonly number[];
  /** The first hub to survive, or -1 where there are too many hubs for all to fail. */
  readonly firmHub: number;
}

/** Between them they cover every set of fewer than `paths` failures of these edges. No group fails in the first. */
export function* scenariosOf(
  offer: Offer,
  edges: readonly number[],
  paths: number,
): Generator<Scenario> {
  const { hubs, nodesFail, hasGroups } = offer;
  const groups = hasGroups ? [...new Set(edges.flatMap((edge) => offer.groupsOf(edge)))] : [];
  const survivors = nodesFail && hubs.length < paths ? hubs : [-1];
  for (const [lost, firmHub] of survivors.entries()) {
    for (const failed of subsetsOf(groups, paths - 1 - lost)) {
      yield { groups: failed, lostHubs: hubs.slice(0, lost), firmHub };
    }
  }
}

/** The disjoint paths that a node needs in what the scenario leaves. It may be none. */
export function pathsIn(offer: Offer, { groups, lostHubs }: Scenario, node: number): number {
  if (groups.some((group) => offer.isExcused(node, group))) return 0;
  return Math.max(0, offer.problem.paths[node] - groups.length - lostHubs.length);
}

function* subsetsOf(items: readonly number[], most: number, from = 0): Generator<number[]> {
  yield [];
  for (let at = from; most > 0 && at < items.length; at++) {
    for (const rest of subsetsOf(items, most - 1, at + 1)) yield [items[at], ...rest];
  }
}

/** Node v is entered at 2v and left at 2v + 1, by pair v. Each edge is then two pairs, one each way. */
export function splitPairs(
  { graph: { nodeCount, u, v } }: Offer,
  edges: readonly number[],
): [tails: Int32Array, heads: Int32Array] {
  const tails = new Int32Array(nodeCount + 2 * edges.length);
  const heads = new Int32Array(tails.length);
  for (let node = 0; node < nodeCount; node++) {
    tails[node] = 2 * node;
    heads[node] = 2 * node + 1;
  }
  edges.forEach((edge, at) => {
    const pair = nodeCount + 2 * at;
    tails[pair] = 2 * u[edge] + 1;
    heads[pair] = 2 * v[edge];
    tails[pair + 1] = 2 * v[edge] + 1;
    heads[pair + 1] = 2 * u[edge];
  });
  return [tails, heads];
}

/** More than any node needs. */
export const AMPLE = 1000;

/** How many paths may pass through a node. */
export function roomAt({ nodesFail }: Offer, scenario: Scenario, node: number): number {
  if (scenario.lostHubs.includes(node)) return 0;
  return nodesFail && node !== scenario.firmHub ? 1 : AMPLE;
}
