/**
 * Finds the failures that put a target past its limit. It is exact. A failure that misses a target's
 * shortest path leaves that as it is, so only the parts of the tree of shortest paths are tried, each
 * in turn and then with more. Only the nodes behind the failed part are measured again.
 */
import { Marks } from "../../graph/marks";
import type { Offer } from "./offer";
import type { Selection } from "./selection";
import type { Unavoidable } from "./unavoidable";
import { Down, type Overrun, type Watch } from "./watch";

const NONE = -1;

export class OverrunSearch {
  /** Nodes looked at so far. */
  work = 0;
  /** After `measure`: from the nearest source. */
  readonly distance: Float64Array;
  private readonly via: Int32Array;
  private readonly down: Down;
  private readonly failed = {
    nodes: [] as number[],
    edges: [] as number[],
    groups: [] as number[],
  };
  /** A ring of the nodes whose arcs are yet to be followed. */
  private readonly queue: Int32Array;
  private readonly isQueued: Uint8Array;
  private readonly isBehind: Marks;
  /** For each number of failures. */
  private readonly levels: Level[] = [];
  private found: Overrun[] = [];
  private wanted = 0;
  private triesEveryEdge = false;

  constructor(
    private readonly offer: Offer,
    private readonly nodesFail: boolean,
    private readonly unavoidable: Unavoidable | null,
    private readonly checkTime: () => void,
  ) {
    const { nodeCount } = offer;
    this.distance = new Float64Array(nodeCount);
    this.via = new Int32Array(nodeCount);
    this.queue = new Int32Array(nodeCount + 1);
    this.isQueued = new Uint8Array(nodeCount);
    this.isBehind = new Marks(nodeCount);
    this.down = new Down(offer);
  }

  /**
   * Up to `wanted`, and none only if there is none. An edge does no more harm than a node at its end, so
   * most edges are tried only on request, or where the node's failure may be excused.
   */
  find(design: Selection, watch: Watch, wanted: number, triesEveryEdge = false): Overrun[] {
    this.found = [];
    this.wanted = wanted;
    this.triesEveryEdge = triesEveryEdge || !this.nodesFail || this.unavoidable !== null;
    this.measureAll(design, watch);
    const level = this.levelAt(0);
    level.nodes.set(watch.targets);
    level.size = watch.targets.length;
    this.judge(design, watch, 0);
    return this.found;
  }

  /** Leaves in `distance` the paths that the overrun's failures leave. */
  measure(design: Selection, overrun: Overrun): void {
    this.down.change(overrun, 1);
    this.measureAll(design, overrun.watch);
    this.down.change(overrun, -1);
  }

  private measureAll(design: Selection, watch: Watch): void {
    this.distance.fill(Infinity);
    this.via.fill(NONE);
    let size = 0;
    for (const source of watch.sources) {
      if (this.down.node[source]) continue;
      this.distance[source] = 0;
      this.queue[size++] = source;
    }
    this.spread(design, watch.measure.weight, size);
  }

  /** Looks at the nodes of a level, whose paths have just changed, and then fails one more part. */
  private judge(design: Selection, watch: Watch, depth: number): void {
    const { distance, down, via, offer } = this;
    const level = this.levels[depth];
    const { nodes, size, onPaths } = level;
    const earlier = depth > 0 ? this.levels[depth - 1].open : null;
    let [worst, excess, mayFail] = [NONE, 0, false];
    level.open.clear();
    for (let at = 0; at < size; at++) {
      const node = nodes[at];
      if (earlier && (!earlier.has(node) || down.node[node])) continue;
      const over = distance[node] - watch.most[node];
      if (over > 0) {
        if (
          over <= excess ||
          (over === Infinity && this.unavoidable?.excuses(this.overrunAt(watch, node)))
        )
          continue;
        worst = node;
        excess = over;
      } else if (watch.failures[node] > depth) {
        level.open.add(node);
        mayFail = true;
      }
    }
    if (worst !== NONE) this.found.push(this.overrunAt(watch, worst));
    if (!mayFail || this.found.length >= this.wanted) return;
    if (depth > 0) this.checkTime();

    onPaths.clear();
    const groups: number[] = [];
    for (let at = 0; at < size; at++) {
      if (!level.open.has(nodes[at])) continue;
      for (let node = nodes[at]; !onPaths.has(node); node = offer.otherEnd(via[node], node)) {
        onPaths.add(node);
        this.failAt(design, watch, depth, node);
        if (this.found.length >= this.wanted) return;
        if (via[node] === NONE) break;
        if (offer.edgesOfGroup.size > 0) groups.push(...offer.groupsOf(via[node]));
      }
    }
    for (const group of groups.length > 0 ? new Set(groups) : groups) {
      if (this.found.length < this.wanted) this.failGroup(design, watch, depth, group);
    }
  }

  /** Fails the last edge of a node's path, and then the node. */
  private failAt(design: Selection, watch: Watch, depth: number, node: number): void {
    const { down, failed, via } = this;
    const edge = via[node];
    const next = this.levelAt(depth + 1);
    if (edge !== NONE && (this.triesEveryEdge || via[this.offer.otherEnd(edge, node)] === NONE)) {
      down.edge[edge]++;
      failed.edges.push(edge);
      next.nodes[0] = node;
      this.judgeWithout(design, watch, depth + 1, 1);
      failed.edges.pop();
      down.edge[edge]--;
    }
    if (!this.nodesFail || this.found.length >= this.wanted) return;
    if (edge === NONE && !watch.sources.some((source) => source !== node && !down.node[source]))
      return;
    down.node[node]++;
    failed.nodes.push(node);
    next.nodes[0] = node;
    this.judgeWithout(design, watch, depth + 1, 1);
    failed.nodes.pop();
    down.node[node]--;
  }

  private failGroup(design: Selection, watch: Watch, depth: number, group: number): void {
    const { offer, via } = this;
    const { nodes } = this.levelAt(depth + 1);
    let heads = 0;
    for (const edge of offer.edgesOfGroup.get(group) ?? []) {
      if (via[offer.u[edge]] === edge) nodes[heads++] = offer.u[edge];
      if (via[offer.v[edge]] === edge) nodes[heads++] = offer.v[edge];
    }
    this.down.changeGroup(group, 1);
    this.failed.groups.push(group);
    this.judgeWithout(design, watch, depth + 1, heads);
    this.failed.groups.pop();
    this.down.changeGroup(group, -1);
  }

  /** The level's first `heads` nodes have lost their paths. All is put back afterwards. */
  private judgeWithout(design: Selection, watch: Watch, depth: number, heads: number): void {
    const { distance, via, isBehind, down, queue } = this;
    const { start } = this.offer;
    const { degree, arcHead, arcEdge } = design;
    const { weight } = watch.measure;
    const level = this.levels[depth];
    const { nodes, savedDistance, savedVia } = level;
    isBehind.clear();
    for (let at = 0; at < heads; at++) isBehind.add(nodes[at]);
    let size = heads;
    for (let at = 0; at < size; at++) {
      const node = nodes[at];
      for (let arc = start[node], end = arc + degree[node]; arc < end; arc++) {
        if (via[arcHead[arc]] === arcEdge[arc] && !isBehind.has(arcHead[arc]))
          isBehind.add((nodes[size++] = arcHead[arc]));
      }
    }
    if (size === 1 && down.node[nodes[0]]) return;
    let queued = 0;
    for (let at = 0; at < size; at++) {
      const node = nodes[at];
      savedDistance[at] = distance[node];
      savedVia[at] = via[node];
      let least = Infinity;
      let last = NONE;
      for (
        let arc = start[node], end = down.node[node] ? arc : arc + degree[node];
        arc < end;
        arc++
      ) {
        if (isBehind.has(arcHead[arc]) || down.edge[arcEdge[arc]] || down.node[arcHead[arc]])
          continue;
        const through = distance[arcHead[arc]] + weight[arcEdge[arc]];
        if (through >= least) continue;
        least = through;
        last = arcEdge[arc];
      }
      distance[node] = least;
      via[node] = last;
      if (last !== NONE) queue[queued++] = node;
    }
    this.work += size;
    level.size = size;
    this.spread(design, weight, queued);
    this.judge(design, watch, depth);
    for (let at = 0; at < size; at++) {
      distance[nodes[at]] = savedDistance[at];
      via[nodes[at]] = savedVia[at];
    }
  }

  /** From the first `size` nodes of the queue, in the order of their arrival: designs are too sparse for a heap to pay. */
  private spread(
    { degree, arcHead, arcEdge }: Selection,
    weight: Float64Array,
    size: number,
  ): void {
    const { distance, via, queue, isQueued } = this;
    const { node: isNodeDown, edge: isEdgeDown } = this.down;
    const { start } = this.offer;
    for (let at = 0; at < size; at++) isQueued[queue[at]] = 1;
    for (
      let first = 0, last = size;
      first !== last;
      first = first + 1 === queue.length ? 0 : first + 1
    ) {
      const node = queue[first];
      isQueued[node] = 0;
      this.work++;
      for (let arc = start[node], end = arc + degree[node]; arc < end; arc++) {
        const next = arcHead[arc];
        const through = distance[node] + weight[arcEdge[arc]];
        if (through >= distance[next] || isNodeDown[next] || isEdgeDown[arcEdge[arc]]) continue;
        distance[next] = through;
        via[next] = arcEdge[arc];
        if (isQueued[next]) continue;
        isQueued[next] = 1;
        queue[last] = next;
        last = last + 1 === queue.length ? 0 : last + 1;
      }
    }
  }

  private overrunAt(watch: Watch, target: number): Overrun {
    const { nodes, edges, groups } = this.failed;
    return { watch, target, nodes: [...nodes], edges: [...edges], groups: [...groups] };
  }

  private levelAt(depth: number): Level {
    return (this.levels[depth] ??= new Level(this.offer.nodeCount));
  }
}

class Level {
  /** The first `size` are the nodes whose paths the latest failure has changed. */
  readonly nodes: Int32Array;
  size = 0;
  readonly savedDistance: Float64Array;
  readonly savedVia: Int32Array;
  /** The targets among them that must survive a further failure, and the nodes on their paths. */
  readonly open: Marks;
  readonly onPaths: Marks;

  constructor(nodeCount: number) {
    this.nodes = new Int32Array(nodeCount);
    this.savedDistance = new Float64Array(nodeCount);
    this.savedVia = new Int32Array(nodeCount);
    this.open = new Marks(nodeCount);
    this.onPaths = new Marks(nodeCount);
  }
}
