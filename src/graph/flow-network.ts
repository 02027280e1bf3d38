import { arcStarts } from "./graph";

const SATURATED = 1e-9;

/** A residual network for small flows from one source into a set of sinks. */
export class FlowNetwork {
  readonly isSink: Uint8Array;
  /** How many nodes all searches have visited: a measure of work that is the same on any machine. */
  visits = 0;
  private readonly start: Int32Array;
  private readonly head: Int32Array;
  private readonly twin: Int32Array;
  private readonly arcOfPair: Int32Array;
  private readonly capacity: Float64Array;
  private readonly residual: Float64Array;
  private readonly used: Int32Array;
  private readonly isUsed: Uint8Array;
  private usedCount = 0;
  private readonly queue: Int32Array;
  private queueSize = 0;
  private readonly enteredBy: Int32Array;
  private readonly seenIn: Int32Array;
  private search = 0;

  /** Each pair is an arc from its tail to its head and that arc's reverse, at first of capacity 0. */
  constructor(nodeCount: number, tails: Int32Array, heads: Int32Array) {
    const arcCount = 2 * tails.length;
    this.start = arcStarts(nodeCount, tails, heads);
    const next = this.start.slice();
    this.head = new Int32Array(arcCount);
    this.twin = new Int32Array(arcCount);
    this.arcOfPair = new Int32Array(tails.length);
    for (let pair = 0; pair < tails.length; pair++) {
      const forward = next[tails[pair]]++;
      const backward = next[heads[pair]]++;
      this.head[forward] = heads[pair];
      this.head[backward] = tails[pair];
      this.twin[forward] = backward;
      this.twin[backward] = forward;
      this.arcOfPair[pair] = forward;
    }
    this.capacity = new Float64Array(arcCount);
    this.residual = new Float64Array(arcCount);
    this.used = new Int32Array(arcCount);
    this.isUsed = new Uint8Array(arcCount);
    this.isSink = new Uint8Array(nodeCount);
    this.queue = new Int32Array(nodeCount);
    this.enteredBy = new Int32Array(nodeCount);
    this.seenIn = new Int32Array(nodeCount);
  }

  /** Only while there is no flow. */
  setCapacity(pair: number, forward: number, backward: number): void {
    const arc = this.arcOfPair[pair];
    this.capacity[arc] = this.residual[arc] = forward;
    this.capacity[this.twin[arc]] = this.residual[this.twin[arc]] = backward;
  }

  /** Gives a pair more room forward, and keeps its flow. */
  widen(pair: number, more: number): void {
    this.capacity[this.arcOfPair[pair]] += more;
    this.residual[this.arcOfPair[pair]] += more;
  }

  clearFlow(): void {
    const { used, twin, residual, capacity } = this;
    for (let at = 0; at < this.usedCount; at++) {
      const arc = used[at];
      residual[arc] = capacity[arc];
      residual[twin[arc]] = capacity[twin[arc]];
      this.isUsed[arc] = 0;
    }
    this.usedCount = 0;
  }

  /** Adds flow until `enough` is sent or no more fits, and returns how much was added. */
  send(source: number, enough: number): number {
    let sent = 0;
    while (sent < enough) {
      const added = this.sendAlongOneTree(source, enough - sent);
      if (added === 0) break;
      sent += added;
    }
    return sent;
  }

  /** After a `send` that fell short: the source's side of a minimum cut. */
  sourceSide(): Int32Array {
    return this.queue.subarray(0, this.queueSize);
  }

  isOnSourceSide(node: number): boolean {
    return this.seenIn[node] === this.search;
  }

  /**
   * One breadth-first search, with flow sent to each sink that it meets. Flow spoils the tree, so the
   * search goes on only a little way past the first.
   */
  private sendAlongOneTree(source: number, enough: number): number {
    const { start, head, residual, queue, seenIn, enteredBy, isSink } = this;
    const search = ++this.search;
    let size = 1;
    let sent = 0;
    let lastAt = queue.length;
    queue[0] = source;
    seenIn[source] = search;
    for (let at = 0; at < size && at <= lastAt && sent < enough; at++) {
      const node = queue[at];
      const end = start[node + 1];
      for (let arc = start[node]; arc < end; arc++) {
        if (residual[arc] <= SATURATED) continue;
        const next = head[arc];
        if (seenIn[next] === search) continue;
        enteredBy[next] = arc;
        if (isSink[next]) {
          if (sent === 0) lastAt = size;
          sent += this.augment(source, next);
        } else {
          seenIn[next] = search;
          queue[size++] = next;
        }
      }
    }
    this.visits += size;
    this.queueSize = size;
    return sent;
  }

  private augment(source: number, sink: number): number {
    const { head, twin, residual, enteredBy, isUsed } = this;
    let amount = Infinity;
    for (let node = sink; node !== source; node = head[twin[enteredBy[node]]]) {
      if (residual[enteredBy[node]] < amount) amount = residual[enteredBy[node]];
    }
    if (amount <= SATURATED) return 0;
    for (let node = sink; node !== source; node = head[twin[enteredBy[node]]]) {
      const arc = enteredBy[node];
      residual[arc] -= amount;
      residual[twin[arc]] += amount;
      if (!isUsed[arc]) this.used[this.usedCount++] = arc;
      isUsed[arc] = 1;
    }
    return amount;
  }
}
