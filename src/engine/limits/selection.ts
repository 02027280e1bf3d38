import type { Offer } from "./offer";

/** Some edges of the offer, as a graph that changes. A node's arcs are the first `degree` of its places in the offer. */
export class Selection {
  readonly has: Uint8Array;
  readonly degree: Int32Array;
  readonly arcHead: Int32Array;
  readonly arcEdge: Int32Array;
  /** In no order. */
  readonly edges: number[] = [];
  private readonly place: Int32Array;

  constructor(readonly offer: Offer) {
    this.has = new Uint8Array(offer.edgeCount);
    this.place = new Int32Array(offer.edgeCount);
    this.degree = new Int32Array(offer.nodeCount);
    this.arcHead = new Int32Array(2 * offer.edgeCount);
    this.arcEdge = new Int32Array(2 * offer.edgeCount);
  }

  get cost(): number {
    let sum = 0;
    for (const edge of this.edges) sum += this.offer.cost[edge];
    return sum;
  }

  add(edge: number): void {
    if (this.has[edge]) return;
    const { u, v, start } = this.offer;
    this.has[edge] = 1;
    this.place[edge] = this.edges.push(edge) - 1;
    const out = start[u[edge]] + this.degree[u[edge]]++;
    const back = start[v[edge]] + this.degree[v[edge]]++;
    this.arcEdge[out] = this.arcEdge[back] = edge;
    this.arcHead[out] = v[edge];
    this.arcHead[back] = u[edge];
  }

  remove(edge: number): void {
    if (!this.has[edge]) return;
    this.has[edge] = 0;
    const last = this.edges.pop() ?? edge;
    if (last !== edge) this.edges[(this.place[last] = this.place[edge])] = last;
    this.unlink(this.offer.u[edge], edge);
    this.unlink(this.offer.v[edge], edge);
  }

  reset(edges: readonly number[] = []): this {
    for (const edge of this.edges) this.has[edge] = 0;
    this.edges.length = 0;
    this.degree.fill(0);
    for (const edge of edges) this.add(edge);
    return this;
  }

  edgesAt(node: number): Int32Array {
    const first = this.offer.start[node];
    return this.arcEdge.subarray(first, first + this.degree[node]);
  }

  private unlink(node: number, edge: number): void {
    const last = this.offer.start[node] + --this.degree[node];
    let arc = last;
    while (this.arcEdge[arc] !== edge) arc--;
    this.arcEdge[arc] = this.arcEdge[last];
    this.arcHead[arc] = this.arcHead[last];
  }
}
