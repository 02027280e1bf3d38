/** The rows that say what protection is. For a whole point the search for them is exact. */
import { FlowNetwork } from "../../graph/flow-network";
import { VIOLATION } from "../tolerances";
import type { Columns } from "./columns";
import { type Bottleneck, Fans } from "./fans";
import type { Point } from "./point";
import { CutRow, type Row } from "./rows";
import { AMPLE, pathsIn, type Scenario, scenariosOf } from "./scenarios";

/** The members of a cluster often find the same cut, and the cluster needs its row once. */
function repeatFilter(columns: Columns): (node: number, side: readonly number[]) => boolean {
  const seen = new Set<string>();
  return (node, side) => seen.size < seen.add(`${columns.widest(node, side)} ${side.length}`).size;
}

/** For the prizes that need two paths or more. */
export function meshCuts(point: Point, checkTime: () => void): Row[] {
  const { x, columns, support } = point;
  const { offer, fixed, anchors } = columns.choices;
  const claims = point.claims(VIOLATION).filter((node) => offer.problem.paths[node] > 1);
  if (claims.length === 0) return [];
  const mesh = support.columns.filter((column) => !columns.isArc[column]);
  const edges = mesh.map((column) => columns.edge[column]).concat(fixed);
  const fans = new Fans(offer, edges, (place) => (place < mesh.length ? x[mesh[place]] : 1));
  const graph = offer.subgraph(edges);

  /** Edges that are there whenever the node is protected are taken to fail, and the rest must make up for them. */
  function cutRow(node: number, scenario: Scenario, { side, removed }: Bottleneck): Row {
    const removedNodes = [...removed, ...scenario.lostHubs];
    const isApart = new Set([...side, ...removedNodes]);
    const exemptEdges: number[] = [];
    let need = pathsIn(offer, scenario, node) - removed.length;
    for (const inside of side) {
      for (let slot = graph.start[inside]; slot < graph.start[inside + 1]; slot++) {
        const place = graph.arcEdge[slot];
        if (isApart.has(graph.arcHead[slot]) || offer.isInAny(edges[place], scenario.groups))
          continue;
        if (place < mesh.length && x[mesh[place]] < x[node]) continue;
        if (place < mesh.length) exemptEdges.push(edges[place]);
        need--;
      }
    }
    return new CutRow(removedNodes.length > 0 ? "nodeCut" : "cut", columns, {
      side,
      node,
      need,
      removedNodes,
      removedGroups: scenario.groups,
      exemptEdges,
    });
  }

  const rows: Row[] = [];
  for (const scenario of scenariosOf(offer, edges, offer.problem.paths[claims[0]])) {
    checkTime();
    fans.enter(scenario);
    const isNew = repeatFilter(columns);
    for (const node of anchors) fans.addSink(node);
    for (const node of claims) {
      const paths = pathsIn(offer, scenario, node);
      if (paths === 0) continue;
      const found = fans.bottleneck(node, paths, x[node], VIOLATION / x[node]);
      if (!found) fans.addSink(node);
      else if (isNew(node, found.side)) rows.push(cutRow(node, scenario, found));
    }
  }
  return rows;
}

/** For those that need one: a tree enters each set that holds one, or else the mesh crosses into it twice. */
export function directedCuts(point: Point, checkTime: () => void): Row[] {
  const { x, columns, support } = point;
  const { offer, fixed } = columns.choices;
  const claims = point.claims(VIOLATION).filter((node) => offer.problem.paths[node] === 1);
  if (claims.length === 0) return [];
  const ends = (ofColumn: Int32Array, ofEdge: Int32Array): Int32Array =>
    Int32Array.from([
      ...support.columns.map((column) => ofColumn[column]),
      ...fixed.map((edge) => ofEdge[edge]),
    ]);
  // The flow runs toward the root, against the arcs.
  const network = new FlowNetwork(
    columns.first,
    ends(columns.head, offer.graph.u),
    ends(columns.tail, offer.graph.v),
  );
  support.columns.forEach((column, pair) => {
    const room = x[column] / (offer.isFirm(columns.edge[column]) ? 1 : 2);
    if (columns.isArc[column]) network.setCapacity(pair, x[column], 0);
    else network.setCapacity(pair, room, room);
  });
  fixed.forEach((_, at) => network.setCapacity(support.columns.length + at, AMPLE, AMPLE));
  network.isSink[offer.root] = 1;

  const isNew = repeatFilter(columns);
  return claims.flatMap((node): Row | [] => {
    checkTime();
    const enough = x[node] - VIOLATION;
    const side = network.send(node, enough) < enough ? [...network.sourceSide()] : null;
    network.clearFlow();
    network.isSink[node] = Number(!side);
    if (!side || !isNew(node, side)) return [];
    return new CutRow("directedCut", columns, { side, node, need: 2 }, true);
  });
}
