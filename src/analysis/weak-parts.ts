import { type IndexedGraph, linkOf, partCount } from "./indexed-graph";

/**
 * Every part whose failure alone may split what is joined: the bridges, the sites that join blocks
 * (Hopcroft and Tarjan), the hubs and the risk groups. Some of them do no harm.
 */
export function weakParts(graph: IndexedGraph): number[] {
  const { siteCount, first, out, head, sitesFail, firstGroup } = graph;
  const parts = new Set<number>(sitesFail ? graph.hubs : []);
  const [depth, low, cameBy] = [0, 1, 2].map(() => new Int32Array(siteCount).fill(-1));
  const next = first.slice();
  for (let root = 0; root < siteCount; root++) {
    if (depth[root] >= 0) continue;
    depth[root] = low[root] = 0;
    for (let site = root; site !== root || next[root] < first[root + 1];) {
      if (next[site] === first[site + 1]) {
        const above = head[cameBy[site] ^ 1];
        if (low[site] > depth[above]) parts.add(linkOf(graph, cameBy[site]));
        if (low[site] >= depth[above] && sitesFail) parts.add(above);
        low[above] = Math.min(low[above], low[site]);
        site = above;
        continue;
      }
      const arc = out[next[site]++];
      if ((arc ^ 1) === cameBy[site]) continue;
      if (depth[head[arc]] >= 0) low[site] = Math.min(low[site], depth[head[arc]]);
      else {
        depth[head[arc]] = low[head[arc]] = depth[site] + 1;
        cameBy[(site = head[arc])] = arc;
      }
    }
  }
  for (let group = firstGroup; group < partCount(graph); group++) parts.add(group);
  return [...parts].sort((a, b) => a - b);
}
