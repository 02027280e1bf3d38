/** Designs that are built from whole paths, and rid of the paths that they can do without. */
import { blocksFrom } from "../../graph/blocks";
import type { Random } from "../random";
import { type ArcGraph, ROOT } from "./arc-graph";
import { PathFinder } from "./path-finder";
import { withoutDeadEnds } from "./reductions";

/** Whether the edges that `has` marks give each node its paths, or two where it needs more. */
export function hasPaths(graph: ArcGraph, has: Uint8Array, hanging = graph.hanging): boolean {
  const { nodesFail, rootFails } = graph.failing;
  const { order, place, blockOf, top, isBridge } = blocksFrom(graph, ROOT, has);
  const isSafe = new Uint8Array(graph.nodeCount);
  for (const node of order.slice(1)) {
    const above = top[blockOf[node]];
    isSafe[node] = Number(
      !isBridge[blockOf[node]] && (above === ROOT || (!nodesFail && isSafe[above] === 1)),
    );
  }
  const ringOf = new Map<number, number>();
  const isWithOthers = (node: number): boolean => {
    const { block } = graph.nodes[node];
    if (!ringOf.has(block)) ringOf.set(block, blockOf[node]);
    return ringOf.get(block) === blockOf[node];
  };
  return (
    hanging.every((node) => place[node] >= 0) &&
    graph.meshed.every((node) => isSafe[node] === 1 && (!rootFails || isWithOthers(node)))
  );
}

export function marksOf(graph: ArcGraph, edges: readonly number[]): Uint8Array {
  const has = new Uint8Array(graph.edgeCount);
  for (const edge of edges) has[edge] = 1;
  return has;
}

/**
 * Joins one terminal after another, in a random order: first the mesh by pairs of paths, then the
 * trees. What `y` has of a column is taken off its cost. Null if the graph has no design.
 */
export function buildDesign(
  graph: ArcGraph,
  y: Float64Array,
  random: Random,
  checkTime: () => void,
): number[] | null {
  const { head, cost, nodes, failing } = graph;
  const finder = new PathFinder(graph);
  const shuffled = (terminals: readonly number[]): number[] =>
    terminals
      .map((node) => ({ node, turn: random() }))
      .sort((a, b) => a.turn - b.turn)
      .map(({ node }) => node);
  const weighed = (share: (arc: number) => number): Float64Array =>
    cost.subarray(0, head.length).map((own, arc) => own * Math.max(1e-3, 1 - share(arc)));
  let [edges, isJoined] = [[] as number[], new Uint8Array(graph.nodeCount)];
  const take = (more: readonly number[]): void => {
    for (const edge of more) isJoined[head[2 * edge]] = isJoined[head[2 * edge + 1]] = 1;
    edges = edges.concat(more);
  };
  isJoined[ROOT] = 1;

  const ringed = new Set<number>();
  const meshWeight = weighed((arc) => y[graph.mesh(arc)]);
  for (const node of shuffled(graph.meshed)) {
    if (isJoined[node]) continue;
    checkTime();
    const mayEndAtRoot = !failing.rootFails || !ringed.has(nodes[node].block);
    const ear = finder.edgesTo(isJoined, node, 2, meshWeight, mayEndAtRoot ? ROOT : -1);
    if (!ear) return null;
    take(ear);
    ringed.add(nodes[node].block);
  }
  const treeWeight = weighed((arc) => graph.share(y, arc >> 1));
  const joinTrees = (): boolean =>
    shuffled(graph.hanging).every((node) => {
      checkTime();
      const path = isJoined[node] ? [] : finder.edgesTo(isJoined, node, 1, treeWeight, -1);
      if (path) take(path);
      return path !== null;
    });
  if (edges.length > 0) {
    const mesh = withoutSparePaths(graph, edges, (has) => hasPaths(graph, has, []), checkTime);
    [edges, isJoined] = [[], new Uint8Array(graph.nodeCount)];
    isJoined[ROOT] = 1;
    take(mesh);
  }
  return joinTrees() ? edges : null;
}

/** A later ear may make an earlier path between two branches needless. The dearest goes first. */
export function withoutSparePaths(
  graph: ArcGraph,
  edges: readonly number[],
  holds: (has: Uint8Array) => boolean,
  checkTime: () => void,
): number[] {
  const { head, paths } = graph;
  const has = marksOf(graph, edges);
  const degree = withoutDeadEnds(graph, has);
  const isBranch = (node: number): boolean => degree[node] > 2;
  const seen = new Set<number>();
  const keyPaths: number[][] = [];
  for (const first of edges.flatMap((edge) => [2 * edge, 2 * edge + 1])) {
    if (!has[first >> 1] || seen.has(first >> 1) || !isBranch(head[first ^ 1])) continue;
    const path = [first >> 1];
    let arc = first;
    while (paths[head[arc]] < 2 && degree[head[arc]] === 2) {
      const back = arc ^ 1;
      arc = graph.arcsFrom(head[arc]).find((next) => has[next >> 1] === 1 && next !== back) ?? back;
      path.push(arc >> 1);
    }
    for (const edge of path) seen.add(edge);
    if (isBranch(head[arc])) keyPaths.push(path);
  }
  for (const path of keyPaths.sort((a, b) => graph.costOf(b) - graph.costOf(a))) {
    checkTime();
    for (const edge of path) has[edge] = 0;
    if (!holds(has)) for (const edge of path) has[edge] = 1;
  }
  withoutDeadEnds(graph, has);
  return edges.filter((edge) => has[edge]);
}
