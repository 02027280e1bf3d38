/** From a problem to the graph that is searched. Each step keeps an optimal design, and maps back. */
import { blocksFrom } from "../../graph/blocks";
import type { Instance } from "../instance/instance";
import { ArcGraph, type ArcNode, type Chain, ROOT } from "./arc-graph";

/**
 * Every block of the core's graph, hung from one root. A design does its job in each block apart: there
 * the node nearest to the root stands for it, and any other for all that hangs from that node. What
 * fails between blocks cannot be helped, so where such failures are not accepted there must be none.
 */
export function blocksOnOneRoot({ core, problem, requirement }: Instance): ArcGraph {
  const { paths, highestLevel, nodesFail } = requirement;
  const anchor = problem.root ?? paths.indexOf(highestLevel);
  const { order, place, blockOf, top, isBridge } = blocksFrom(core.graph(), anchor);
  const below = paths.slice();
  const isNeeded = new Uint8Array(top.length);
  for (const node of order.slice(1).reverse()) {
    const above = top[blockOf[node]];
    below[above] = Math.max(below[above], below[node]);
    if (below[node] > 0) isNeeded[blockOf[node]] = 1;
  }
  const nodes = order.map((node): ArcNode => {
    const block = blockOf[node];
    return { paths: isBridge[block] ? Math.min(1, below[node]) : below[node], block };
  });
  const chains = core.edgesFrom(0).flatMap((edge): Chain | [] => {
    const ends = [core.u[edge], core.v[edge]];
    const block = blockOf[place[ends[0]] > place[ends[1]] ? ends[0] : ends[1]];
    if (!isNeeded[block]) return [];
    const [u, v] = ends.map((end) => (end === top[block] ? ROOT : place[end]));
    return { u, v, cost: core.cost[edge], edges: [edge] };
  });
  return new ArcGraph(nodes, chains, {
    nodesFail,
    rootFails: nodesFail && problem.root === undefined,
  });
}

/** Shrinks it for as long as that pays. A parallel edge may go only if nothing but paths is asked for. */
export function reduced(first: ArcGraph, dropsParallels: boolean, checkTime: () => void): ArcGraph {
  for (let graph = first; ;) {
    checkTime();
    const kept = dropsParallels ? usefulEdges(graph) : new Uint8Array(graph.edgeCount).fill(1);
    const smaller = shrunk(graph, kept).graph;
    if (smaller.edgeCount >= 0.98 * graph.edgeCount) return smaller;
    graph = smaller;
  }
}

/** A second edge between two nodes helps only where the two can be a ring by themselves. */
function usefulEdges({ chains, paths, nodeCount, failing, meshed }: ArcGraph): Uint8Array {
  const kept = new Uint8Array(chains.length);
  const taken = new Map<number, number>();
  for (const edge of [...chains.keys()].sort((a, b) => chains[a].cost - chains[b].cost)) {
    const { u, v } = chains[edge];
    const pair = Math.min(u, v) * nodeCount + Math.max(u, v);
    const isRing = failing.nodesFail ? Math.min(paths[u], paths[v]) > 1 : meshed.length > 0;
    const count = (taken.get(pair) ?? 0) + 1;
    taken.set(pair, count);
    kept[edge] = Number(count <= (isRing ? 2 : 1));
  }
  return kept;
}

export interface Shrunk {
  readonly graph: ArcGraph;
  /** For each earlier column, the one that now stands for it, or -1. */
  readonly columnOf: Int32Array;
}

/** The edges that `kept` marks, without dead ends, and with each run through junctions as one. */
export function shrunk(old: ArcGraph, kept: Uint8Array): Shrunk {
  const { head, paths, start, out } = old;
  const degree = withoutDeadEnds(old, kept);
  const nextArc = (node: number): number => {
    for (let slot = start[node]; slot < start[node + 1]; slot++)
      if (kept[out[slot] >> 1]) return out[slot];
    return -1;
  };
  const nodes: ArcNode[] = [];
  const numberOf = degree.map((count, node) =>
    node === ROOT || paths[node] > 0 || count > 2 ? nodes.push(old.nodes[node]) - 1 : -1,
  );
  const chains: Chain[] = [];
  const arcOf = new Int32Array(head.length).fill(-1);
  for (let first = 0; first < head.length; first++) {
    const u = numberOf[head[first ^ 1]];
    if (u < 0 || !kept[first >> 1]) continue;
    const run = [first];
    kept[first >> 1] = 0;
    for (let arc = first; numberOf[head[arc]] < 0; kept[arc >> 1] = 0)
      run.push((arc = nextArc(head[arc])));
    const v = numberOf[head[run[run.length - 1]]];
    if (u === v) continue;
    for (const arc of run) arcOf[arc ^ 1] = (arcOf[arc] = 2 * chains.length) + 1;
    const parts = run.map((arc) => arc >> 1);
    const edges =
      run.length > 1
        ? parts.flatMap((edge) => old.chains[edge].edges)
        : old.chains[first >> 1].edges;
    chains.push({ u, v, cost: old.costOf(parts), edges });
  }
  const graph = new ArcGraph(nodes, chains, old.failing);
  const columnOf = new Int32Array(old.cost.length).fill(-1);
  arcOf.forEach((to, arc) => {
    if (to < 0) return;
    columnOf[arc] = to;
    columnOf[old.mesh(arc)] = graph.mesh(to);
  });
  return { graph, columnOf };
}

/** Takes them out of `kept`, and gives the degrees that are left. */
export function withoutDeadEnds(graph: ArcGraph, kept: Uint8Array): Int32Array {
  const { u, v, paths, head } = graph;
  const degree = new Int32Array(graph.nodeCount);
  for (let edge = 0; edge < kept.length; edge++) {
    degree[u[edge]] += kept[edge];
    degree[v[edge]] += kept[edge];
  }
  for (let first = 0; first < degree.length; first++) {
    for (let node = first; degree[node] === 1 && paths[node] === 0;) {
      const arc = graph.arcsFrom(node).find((each) => kept[each >> 1] === 1) ?? 0;
      kept[arc >> 1] = degree[node] = 0;
      degree[(node = head[arc])]--;
    }
  }
  return degree;
}
