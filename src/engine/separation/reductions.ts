/**
 * The contractions of section 6. θ1 has made the support already, and θ4 is the merging of parallel
 * edges in `contract`. A contraction can hide a node-cut, so only the partition classes use these.
 */
import { CutFinder } from "../../graph/cut-finder";
import { Graph } from "../../graph/graph";
import { UnionFind } from "../../graph/union-find";
import { INTEGRALITY } from "../tolerances";

const isOne = (value: number): boolean => value >= 1 - INTEGRALITY;

/** Groups the nodes: the sets that θ2 or θ3 contracts, and the other nodes one by one. */
export function reduce(support: Graph, k: number): number[][] {
  const merged = new UnionFind(support.nodeCount);
  for (const set of [...theta2(support, k), ...theta3(support, k)]) {
    for (const node of set) merged.union(set[0], node);
  }
  return merged.groups();
}

/** Sets with a tight cut that are k-edge-connected by their own edges, all of which are at 1. */
export function theta2(support: Graph, k: number): number[][] {
  const { u, v, weight, start, arcHead, arcEdge } = support;
  const degree = new Int32Array(support.nodeCount);
  for (let edge = 0; edge < support.edgeCount; edge++) {
    degree[u[edge]] += Number(isOne(weight[edge]));
    degree[v[edge]] += Number(isOne(weight[edge]));
  }
  // Such a set lies in what is left after peeling off the nodes with fewer than k edges at 1.
  const peeled: number[] = [];
  for (let node = 0; node < support.nodeCount; node++) if (degree[node] < k) peeled.push(node);
  for (const node of peeled) {
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      if (isOne(weight[arcEdge[arc]]) && degree[arcHead[arc]]-- === k) peeled.push(arcHead[arc]);
    }
  }
  return wholeComponents(support, (node) => degree[node] >= k)
    .filter(({ cut }) => Math.abs(cut - k) <= INTEGRALITY)
    .filter((set) => isEdgeConnected(support, set, k))
    .map(({ nodes }) => nodes);
}

/** Sets of k nodes or more, with as many outside, that have all edges at 1 and just k leaving. */
export function theta3(support: Graph, k: number): number[][] {
  const isWhole = new Uint8Array(support.nodeCount).fill(1);
  for (let edge = 0; edge < support.edgeCount; edge++) {
    if (!isOne(support.weight[edge])) isWhole[support.u[edge]] = isWhole[support.v[edge]] = 0;
  }
  return wholeComponents(support, (node) => isWhole[node] === 1)
    .filter(({ cut }) => Math.abs(cut - k) <= INTEGRALITY)
    .map(({ nodes }) => nodes)
    .filter((nodes) => nodes.length >= k && support.nodeCount - nodes.length >= k);
}

interface Component {
  readonly nodes: number[];
  readonly innerEdges: number[];
  readonly cut: number;
}

/** The components that the edges at 1 form among some nodes, where no edge inside is fractional. */
function wholeComponents(support: Graph, includes: (node: number) => boolean): Component[] {
  const { weight, start, arcHead, arcEdge } = support;
  const rootOf = new Int32Array(support.nodeCount).fill(-1);
  const components: Component[] = [];
  for (let root = 0; root < support.nodeCount; root++) {
    if (rootOf[root] >= 0 || !includes(root)) continue;
    const nodes = [root];
    rootOf[root] = root;
    for (const node of nodes) {
      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        const head = arcHead[arc];
        if (rootOf[head] >= 0 || !isOne(weight[arcEdge[arc]]) || !includes(head)) continue;
        rootOf[head] = root;
        nodes.push(head);
      }
    }
    const innerEdges: number[] = [];
    let cut = 0;
    for (const node of nodes) {
      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        if (rootOf[arcHead[arc]] !== root) cut += weight[arcEdge[arc]];
        else if (node < arcHead[arc]) innerEdges.push(arcEdge[arc]);
      }
    }
    const isWhole = innerEdges.every((edge) => isOne(weight[edge]));
    if (isWhole && nodes.length > 1) components.push({ nodes, innerEdges, cut });
  }
  return components;
}

function isEdgeConnected(support: Graph, { nodes, innerEdges }: Component, k: number): boolean {
  const indexOf = new Map(nodes.map((node, index) => [node, index]));
  const ends = (end: Int32Array): Int32Array =>
    Int32Array.from(innerEdges, (edge) => indexOf.get(end[edge]) ?? 0);
  const graph = new Graph(nodes.length, ends(support.u), ends(support.v));
  const finder = new CutFinder(graph, new Float64Array(graph.edgeCount).fill(1), false);
  return finder.among(Int32Array.from(nodes.keys()), k, 1).length === 0;
}
