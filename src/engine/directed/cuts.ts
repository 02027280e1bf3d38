/** Cuts that a point violates, by flows from each terminal in turn. With no creep the search is exact. */
import { FlowNetwork } from "../../graph/flow-network";
import { ROOT } from "./arc-graph";
import { type ArcRow, directedCut, meshCut } from "./rows";
import type { ArcPoint } from "./separators";

const MOST_NESTED = 3;

interface WeakCut {
  /** From the terminal's side outward. */
  readonly arcs: number[];
  readonly removed: number;
}

/** Where nodes fail, node v is entered at 2v and left at 2v + 1, and one unit passes between. */
class Flows {
  private readonly network: FlowNetwork;
  private readonly pairOf: Int32Array;
  private readonly split: number;

  /** `room` is by arc. `without` is a node that is down. */
  constructor(
    private readonly point: ArcPoint,
    private readonly room: Float64Array,
    nodesFail: boolean,
    private readonly without = -1,
  ) {
    const { head, nodeCount } = point.graph;
    const split = (this.split = Number(nodesFail));
    const [tails, heads]: number[][] = [[], []];
    this.pairOf = new Int32Array(head.length).fill(-1);
    for (let arc = 0; arc < head.length; arc++) {
      if (room[arc] === 0 || head[arc] === without || head[arc ^ 1] === without) continue;
      this.pairOf[arc] = tails.push((head[arc ^ 1] << split) + split) - 1;
      heads.push(head[arc] << split);
    }
    const arcCount = tails.length;
    for (let node = 0; nodesFail && node < nodeCount; node++) {
      tails.push(2 * node);
      heads.push(2 * node + 1);
    }
    this.network = new FlowNetwork(
      nodeCount << split,
      new Int32Array(tails),
      new Int32Array(heads),
    );
    for (let arc = 0; arc < head.length; arc++) this.setRoom(arc, room[arc]);
    for (let pair = arcCount; pair < tails.length; pair++) this.network.setCapacity(pair, 1, 0);
    this.network.isSink[ROOT] = 1;
  }

  /** A later terminal that reaches this node has as good a way to the root, or the same weak cut. */
  addSink(node: number): void {
    this.network.isSink[(node << this.split) + this.split] = 1;
  }

  /** Each cut is then widened, so that the next lies beyond it. */
  weakCuts(terminal: number, need: number): WeakCut[] {
    const { network, split, point } = this;
    const cuts: WeakCut[] = [];
    let lack = need - point.leastViolation;
    point.checkTime();
    while (cuts.length < MOST_NESTED) {
      lack -= network.send((terminal << split) + split, lack);
      if (lack <= 0) break;
      const cut = this.lastCut();
      cuts.push(cut);
      const pairs = cut.arcs.map((arc) => this.pairOf[arc]).filter((pair) => pair >= 0);
      if (pairs.length === 0) break;
      for (const pair of pairs) network.widen(pair, need);
    }
    network.clearFlow();
    for (const { arcs } of cuts) for (const arc of arcs) this.setRoom(arc, this.room[arc]);
    this.addSink(terminal);
    return cuts;
  }

  private lastCut(): WeakCut {
    const { network, split, without } = this;
    const { head, start, out } = this.point.graph;
    const inside = network.sourceSide();
    const arcs: number[] = [];
    let removed = 0;
    for (let at = 0; at < inside.length; at++) {
      const node = inside[at] >> split;
      if (split && !(inside[at] & 1)) {
        if (!network.isOnSourceSide(inside[at] + 1)) removed++;
        continue;
      }
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const next = head[out[slot]] << split;
        if (
          network.isOnSourceSide(next) ||
          network.isOnSourceSide(next + split) ||
          head[out[slot]] === without
        )
          continue;
        arcs.push(out[slot]);
      }
    }
    return { arcs, removed };
  }

  private setRoom(arc: number, room: number): void {
    if (this.pairOf[arc] >= 0) this.network.setCapacity(this.pairOf[arc], room, 0);
  }
}

const roomOn = ({ y, fixed, creep }: ArcPoint, column: number): number =>
  y[column] + (fixed[column] === 0 ? 0 : creep);

const meshRoom = (point: ArcPoint): Float64Array =>
  new Float64Array(point.graph.head.length).map((_, arc) => roomOn(point, point.graph.mesh(arc)));

/** In an order of its own each time, so that the sets do not always lean the same way. */
function inTurn(terminals: readonly number[], { graph, random }: ArcPoint): number[] {
  const turns = terminals.map((node) => ({ node, turn: random() - graph.paths[node] }));
  return turns.sort((a, b) => a.turn - b.turn).map(({ node }) => node);
}

export function directedCuts(point: ArcPoint): ArcRow[] {
  const { graph } = point;
  if (graph.hanging.length === 0) return [];
  // The flow runs toward the root, against the trees.
  const flows = new Flows(
    point,
    meshRoom(point).map((room, arc) => room / 2 + roomOn(point, arc ^ 1)),
    false,
  );
  for (const node of graph.meshed) flows.addSink(node);
  return inTurn(graph.hanging, point)
    .flatMap((node) => flows.weakCuts(node, 1))
    .map(({ arcs }) =>
      directedCut(
        graph,
        arcs.map((arc) => arc ^ 1),
      ),
    );
}

export function meshCuts(point: ArcPoint): ArcRow[] {
  const { graph } = point;
  if (graph.meshed.length === 0) return [];
  const flows = new Flows(point, meshRoom(point), false);
  return inTurn(graph.meshed, point).flatMap((node) =>
    flows
      .weakCuts(node, graph.paths[node])
      .map(({ arcs }) => meshCut(graph, arcs, graph.paths[node])),
  );
}

/** With any one node down, the mesh still joins the rest. */
export function meshNodeCuts(point: ArcPoint): ArcRow[] {
  const { graph } = point;
  if (graph.meshed.length === 0 || !graph.failing.nodesFail) return [];
  const room = meshRoom(point);
  const order = inTurn(graph.meshed, point);
  const flows = new Flows(point, room, true);
  const rows = order
    .flatMap((node) => flows.weakCuts(node, 2))
    .map(({ arcs, removed }) => meshCut(graph, arcs, 2 - removed, removed > 0 ? "nodeCut" : "cut"));
  if (!graph.failing.rootFails) return rows;

  const withoutRoot = new Flows(point, room, false, ROOT);
  const blocks = new Set<number>();
  for (const node of order) {
    const { block } = graph.nodes[node];
    if (!blocks.has(block)) withoutRoot.addSink(node);
    else
      for (const { arcs } of withoutRoot.weakCuts(node, 1))
        rows.push(meshCut(graph, arcs, 1, "nodeCut"));
    blocks.add(block);
  }
  return rows;
}
