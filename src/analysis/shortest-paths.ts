import type { Arcs } from "./arcs";

/** Dijkstra's search, with arrays that are kept from one start to the next. */
export class ShortestPaths {
  /** Infinity where there is no way. */
  readonly distance: Float64Array;
  /** Arcs looked at so far. */
  private work = 0;
  private readonly lastArc: Int32Array;
  /** A binary heap of vertices by distance, and each vertex's place in it. */
  private readonly heap: Int32Array;
  private readonly place: Int32Array;
  private size = 0;

  constructor(
    private readonly arcs: Arcs,
    private readonly workLimit = Infinity,
  ) {
    const vertexCount = arcs.first.length - 1;
    this.distance = new Float64Array(vertexCount);
    this.lastArc = new Int32Array(vertexCount);
    this.heap = new Int32Array(vertexCount);
    this.place = new Int32Array(vertexCount);
  }

  get isExhausted(): boolean {
    return this.work > this.workLimit;
  }

  /** No weight is negative, and an arc that is closed weighs Infinity. */
  searchFrom(starts: number | readonly number[], weights: Float64Array): void {
    const { first, out, head } = this.arcs;
    const { distance } = this;
    distance.fill(Infinity);
    for (const start of [starts].flat()) {
      distance[start] = 0;
      this.lastArc[start] = -1;
      this.raise(start, this.size++);
    }
    while (this.size > 0) {
      const vertex = this.takeNearest();
      for (let slot = first[vertex]; slot < first[vertex + 1]; slot++) {
        const arc = out[slot];
        const next = head[arc];
        const through = distance[vertex] + weights[arc];
        if (through >= distance[next]) continue;
        const place = distance[next] === Infinity ? this.size++ : this.place[next];
        distance[next] = through;
        this.lastArc[next] = arc;
        this.raise(next, place);
      }
    }
    this.work += head.length + distance.length;
  }

  /** The arcs from the start to a vertex that the search reached. */
  arcsTo(vertex: number): number[] {
    const arcs: number[] = [];
    for (let arc = this.lastArc[vertex]; arc >= 0; arc = this.lastArc[this.arcs.head[arc ^ 1]]) {
      arcs.push(arc);
    }
    return arcs.reverse();
  }

  private raise(vertex: number, from: number): void {
    const { heap, distance } = this;
    let place = from;
    while (place > 0 && distance[heap[(place - 1) >> 1]] > distance[vertex]) {
      this.put(heap[(place - 1) >> 1], place);
      place = (place - 1) >> 1;
    }
    this.put(vertex, place);
  }

  private takeNearest(): number {
    const { heap, distance } = this;
    const nearest = heap[0];
    const last = heap[--this.size];
    let place = 0;
    for (let child = 1; child < this.size; child = 2 * place + 1) {
      if (child + 1 < this.size && distance[heap[child + 1]] < distance[heap[child]]) child++;
      if (distance[heap[child]] >= distance[last]) break;
      this.put(heap[child], place);
      place = child;
    }
    this.put(last, place);
    return nearest;
  }

  private put(vertex: number, place: number): void {
    this.heap[place] = vertex;
    this.place[vertex] = place;
  }
}
