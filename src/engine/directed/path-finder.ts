/** Cheapest paths, alone or in disjoint pairs (Suurballe), from a node to a set of nodes. */
import { Heap } from "../../graph/heap";
import type { ArcGraph } from "./arc-graph";

const NONE = -1;
/** In place of an arc: the step from where a node is entered to where it is left, or back. */
const THROUGH = -2;

/** Node v is entered at state 2v and left at state 2v + 1, so that a path can be made to give it up. */
export class PathFinder {
  private distance: Float64Array;
  /** The first search's distances, which keep the second one's steps from being negative. */
  private potential: Float64Array;
  private readonly cameBy: Int32Array;

  constructor(private readonly graph: ArcGraph) {
    this.distance = new Float64Array(2 * graph.nodeCount);
    this.potential = new Float64Array(2 * graph.nodeCount);
    this.cameBy = new Int32Array(2 * graph.nodeCount);
  }

  /**
   * The edges of `count` paths, 1 or 2, or null if there are not so many. `weight` is by arc. Where
   * nodes fail, two paths share no end but `sharedEnd`.
   */
  edgesTo(
    isEnd: Uint8Array,
    source: number,
    count: number,
    weight: Float64Array,
    sharedEnd: number,
  ): number[] | null {
    const { head, failing } = this.graph;
    this.potential.fill(0);
    const first = this.search(isEnd, source, weight, new Set(), new Map());
    if (count === 1 || !first) return first && first.map((arc) => arc >> 1);

    const end = head[first[0]];
    const reach = this.distance[2 * end];
    [this.potential, this.distance] = [this.distance, this.potential];
    for (let state = 0; state < this.potential.length; state++) {
      if (this.potential[state] > reach) this.potential[state] = reach;
    }
    const entries = new Map(first.map((arc) => [head[arc], arc]));
    const staysOpen = end === sharedEnd || !failing.nodesFail;
    if (!staysOpen) isEnd[end] = 0;
    const second = this.search(isEnd, source, weight, new Set(first), entries);
    isEnd[end] = 1;
    if (!second) return null;
    const edges = new Set(first.map((arc) => arc >> 1));
    for (const arc of second) if (!edges.delete(arc >> 1)) edges.add(arc >> 1);
    return [...edges];
  }

  /** The arcs of a cheapest way beside the path that is `taken`, from its end backward. */
  private search(
    isEnd: Uint8Array,
    source: number,
    weight: Float64Array,
    taken: ReadonlySet<number>,
    entries: ReadonlyMap<number, number>,
  ): number[] | null {
    const { head, start, out } = this.graph;
    const { nodesFail } = this.graph.failing;
    const { distance, potential, cameBy } = this;
    const heap = new Heap<number>();
    const step = (from: number, to: number, arc: number, cost: number): void => {
      const through = distance[from] + Math.max(0, cost + potential[from] - potential[to]);
      if (through >= distance[to]) return;
      distance[to] = through;
      cameBy[to] = arc;
      heap.push(to, through);
    };
    distance.fill(Infinity);
    distance[2 * source + 1] = 0;
    cameBy[2 * source + 1] = NONE;
    heap.push(2 * source + 1, 0);
    while (heap.size > 0) {
      const key = heap.leastKey;
      const state = heap.pop() ?? 0;
      if (key > distance[state]) continue;
      const node = state >> 1;
      const entry = entries.get(node);
      if (state & 1) {
        if (entry !== undefined) step(state, state - 1, THROUGH, 0);
        for (let slot = start[node]; slot < start[node + 1]; slot++) {
          const arc = out[slot];
          if (taken.has(arc) || taken.has(arc ^ 1)) continue;
          step(state, 2 * head[arc], arc, weight[arc]);
        }
      } else if (isEnd[node]) return this.arcsTo(state);
      else {
        if (entry === undefined || !nodesFail) step(state, state + 1, THROUGH, 0);
        if (entry !== undefined) step(state, 2 * head[entry ^ 1] + 1, entry ^ 1, -weight[entry]);
      }
    }
    return null;
  }

  private arcsTo(end: number): number[] {
    const arcs: number[] = [];
    for (let state = end; this.cameBy[state] !== NONE;) {
      const arc = this.cameBy[state];
      if (arc === THROUGH) state ^= 1;
      else {
        arcs.push(arc);
        state = 2 * this.graph.head[arc ^ 1] + 1 - (state & 1);
      }
    }
    return arcs;
  }
}
