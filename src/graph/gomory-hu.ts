import { CutFinder } from "./cut-finder";
import type { Graph } from "./graph";

/**
 * The cuts of a Gomory-Hu tree that weigh less than `limit`, each as its side without node 0. Among
 * them is a minimum cut for every pair of nodes that so light a cut parts (Gusfield's method).
 */
export function lightTreeCuts(graph: Graph, limit: number): number[][] {
  const finder = new CutFinder(graph, graph.weight, false);
  const parent = new Int32Array(graph.nodeCount);
  const isLight = new Uint8Array(graph.nodeCount);
  for (let s = 1; s < graph.nodeCount; s++) {
    const t = parent[s];
    // Without a light cut between them, s stays a leaf of t: as good as contracting the two.
    const cut = finder.between(s, t, limit);
    if (!cut) continue;
    const takesPlaceOfT = t !== 0 && cut.side.includes(parent[t]);
    for (const node of cut.side)
      if (node !== s && node !== 0 && parent[node] === t) parent[node] = s;
    isLight[s] = 1;
    if (takesPlaceOfT) {
      [parent[s], parent[t]] = [parent[t], s];
      [isLight[s], isLight[t]] = [isLight[t], 1];
    }
  }
  const below: number[][] = Array.from({ length: graph.nodeCount }, () => []);
  for (let node = 1; node < graph.nodeCount; node++) {
    for (let above = node; above !== 0; above = parent[above]) {
      if (isLight[above]) below[above].push(node);
    }
  }
  return below.filter((side) => side.length > 0);
}
