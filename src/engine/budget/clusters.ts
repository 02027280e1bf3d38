/**
 * Prizes that lie close together and far from the rest, such as the sites of one city. The LP would buy
 * a share of the long link to them all, and ruling them out one at a time does not stop it. So each
 * cluster has a column that says that some member is protected, for rows to use and the tree to branch on.
 */
import { UnionFind } from "../../graph/union-find";
import type { Choices } from "./choices";

export interface Cluster {
  readonly column: number;
  /** They all need the same number of paths. */
  readonly members: readonly number[];
  /** The columns of the largest clusters within it, and of the members in none of those. */
  readonly children: readonly number[];
}

/** The cheapest edge out of a cluster costs more than this many times the dearest that it takes to join it up. */
const ISOLATION = 2;

/** By single linkage. Each comes after those within it, and their columns follow the nodes'. */
export function clustersOf(choices: Choices): Cluster[] {
  const { offer, prizes, safe, carriers, candidates } = choices;
  const { graph, cost, problem } = offer;
  // Which failures count then differs from node to node.
  if (problem.acceptsUnavoidable) return [];
  // A carrier may be protected while all that hang from it are not, so it cannot stand for them.
  const loose = prizes.filter((node) => !safe.has(node) && !carriers.has(node));
  const groups = new Map(
    loose.map((node) => [node, { members: [node], children: [node], span: 0 }]),
  );
  const isLoose = new Set(loose);
  const clusters: Cluster[] = [];

  function closed({ members, children }: Omit<Cluster, "column">): readonly number[] {
    if (children.length === 1) return children;
    const column = graph.nodeCount + clusters.length;
    clusters.push({ column, members, children });
    return [column];
  }

  const joined = new UnionFind(graph.nodeCount);
  for (const edge of candidates) {
    const [u, v] = [graph.u[edge], graph.v[edge]];
    if (!isLoose.has(u) || !isLoose.has(v) || problem.paths[u] !== problem.paths[v]) continue;
    const leaders = [joined.find(u), joined.find(v)];
    if (!joined.union(u, v)) continue;
    const sides = leaders.flatMap((leader) => groups.get(leader) ?? []);
    for (const leader of leaders) groups.delete(leader);
    groups.set(joined.find(u), {
      members: sides.flatMap(({ members }) => members),
      children: sides.flatMap((side) =>
        cost[edge] > ISOLATION * side.span ? closed(side) : side.children,
      ),
      span: cost[edge],
    });
  }
  for (const group of groups.values()) closed(group);
  return clusters;
}
