/** The rows that say what protection is. For a whole point the search for them is exact. */
import { FlowNetwork } from "../../graph/flow-network";
import { VIOLATION } from "../tolerances";
import type { Columns } from "./columns";
import { type Bottleneck, Fans } from "./fans";
import type { Point } from "./point";
import { CutRow, type Row } from "./rows";
import { AMPLE, pathsIn, type Scenario, scenariosOf } from "./scenarios";

const MOST_NESTED = 4;

/** The members of a cluster often find the same cut, and the cluster needs its row once. */
function repeatFilter(columns: Columns): (node: number, side: readonly number[]) => boolean {
  const seen = new Set<string>();
  return (node, side) => seen.size < seen.add(`${columns.widest(node, side)} ${side.length}`).size;
}

/** The columns that a flow may use, each with `creep` more room than its value. */
export interface Ways {
  readonly columns: readonly number[];
  readonly creep: number;
}

/** For the prizes that need two paths or more. */
export function meshCuts(point: Point, ways: Ways, checkTime: () => void): Row[] {
  const { x, columns } = point;
  const { offer, fixed, anchors } = columns.choices;
  const claims = point.claims(VIOLATION).filter((node) => offer.problem.paths[node] > 1);
  if (claims.length === 0) return [];
  const mesh = ways.columns.filter((column) => !columns.isArc[column]);
  const edges = mesh.map((column) => columns.edge[column]).concat(fixed);
  const fans = new Fans(offer, edges, (place) =>
    place < mesh.length ? x[mesh[place]] + ways.creep : 1,
  );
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
export function directedCuts(point: Point, ways: Ways, checkTime: () => void): Row[] {
  const { x, columns } = point;
  const { offer, fixed } = columns.choices;
  const claims = point.claims(VIOLATION).filter((node) => offer.problem.paths[node] === 1);
  if (claims.length === 0) return [];
  const ends = (ofColumn: Int32Array, ofEdge: Int32Array): Int32Array =>
    Int32Array.from([
      ...ways.columns.map((column) => ofColumn[column]),
      ...fixed.map((edge) => ofEdge[edge]),
    ]);
  // The flow runs toward the root, against the arcs.
  const network = new FlowNetwork(
    columns.first,
    ends(columns.head, offer.graph.u),
    ends(columns.tail, offer.graph.v),
  );
  function setRoom(pair: number, more = 0): void {
    const column = ways.columns[pair];
    const share = x[column] + ways.creep + more;
    const room = columns.isArc[column] || offer.isFirm(columns.edge[column]) ? share : share / 2;
    network.setCapacity(pair, room, columns.isArc[column] ? 0 : room);
  }
  for (const pair of ways.columns.keys()) setRoom(pair);
  fixed.forEach((_, at) => network.setCapacity(ways.columns.length + at, AMPLE, AMPLE));
  network.isSink[offer.root] = 1;

  const isNew = repeatFilter(columns);
  const pairs = [...ways.columns.keys()];
  const isCut = (pair: number): boolean => {
    const column = ways.columns[pair];
    const [from, to] = [columns.head[column], columns.tail[column]].map((end) =>
      network.isOnSourceSide(end),
    );
    return columns.isArc[column] ? from && !to : from !== to;
  };
  return claims.flatMap((node) => {
    checkTime();
    const rows: Row[] = [];
    const widened: number[] = [];
    const enough = x[node] - VIOLATION;
    // Each cut is widened, so that the next lies beyond it.
    for (let nested = ways.creep > 0 ? MOST_NESTED : 1; nested > 0; nested--) {
      const isShort = network.send(node, enough) < enough;
      const side = isShort ? [...network.sourceSide()] : null;
      const cut = side && nested > 1 ? pairs.filter(isCut) : [];
      network.clearFlow();
      if (!side || !isNew(node, side)) break;
      rows.push(new CutRow("directedCut", columns, { side, node, need: 2 }, true));
      for (const pair of cut) setRoom(pair, 2);
      widened.push(...cut);
    }
    for (const pair of widened) setRoom(pair);
    network.isSink[node] = 1;
    return rows;
  });
}
