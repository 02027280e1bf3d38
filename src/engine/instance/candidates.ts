import { Graph } from "../../graph/graph";
import { GENERATED, type EdgeRef, type Problem } from "../types";
import { RecentCosts } from "./recent-costs";

export interface Candidate extends EdgeRef {
  readonly cost: number;
}

export type CandidateVisitor = (u: number, v: number, cost: number, listed: number) => void;

/** Whether the edge from u to v could be of use, were it to cost no more than `floor`. */
export type FloorTest = (u: number, v: number, floor: number) => boolean;

const NEIGHBOURS = 32;
/** Times the widest radius. Hardly a search goes on past it. */
const FAR = 16;
const COST_UNITS = [1, 0.1, 0.01];

/** Every edge that may be built. Generated ones are never stored, but for each node's cheapest. */
export class Candidates {
  /** With a floor, it counts every pair that the floor does not rule out. */
  readonly count: number;
  /** Every cost is a whole multiple of this, or it is 0. */
  readonly costUnit: number;
  private readonly nodeCount: number;
  private readonly listed: Graph;
  private readonly listedCost: Float64Array;
  /** `NEIGHBOURS` slots for each node, cheapest first; unused ones cost Infinity. */
  private readonly neighbour: Int32Array;
  private readonly neighbourCost: Float64Array;
  /** No generated edge at a node that is missing from its neighbours costs less. */
  private readonly radius: Float64Array;
  private readonly recent: RecentCosts | undefined;

  constructor(
    private readonly problem: Problem,
    checkTime: () => void,
  ) {
    const { edges, generatedFloor } = problem;
    this.nodeCount = problem.paths.length;
    this.recent =
      generatedFloor &&
      problem.generatedCost &&
      new RecentCosts(problem.generatedCost, this.nodeCount);
    const generatedCost = generatedFloor?.cost ?? problem.generatedCost;
    const [u, v] = [new Int32Array(edges.length), new Int32Array(edges.length)];
    this.listedCost = new Float64Array(edges.length);
    let unit = 0;
    edges.forEach((edge, listed) => {
      u[listed] = edge.u;
      v[listed] = edge.v;
      this.listedCost[listed] = edge.cost;
      unit = coarsestUnit(edge.cost, unit);
    });
    this.listed = new Graph(this.nodeCount, u, v);
    this.neighbour = new Int32Array(this.nodeCount * NEIGHBOURS);
    this.neighbourCost = new Float64Array(this.nodeCount * NEIGHBOURS).fill(Infinity);
    let count = edges.length;
    // Pairs close in the file's order come first, so ties do not all go to the first few nodes.
    for (let step = 1; generatedCost && step < this.nodeCount; step++) {
      checkTime();
      for (let u = 0, v = step; v < this.nodeCount; u++, v++) {
        const cost = generatedCost(u, v);
        if (cost === Infinity) continue;
        count++;
        unit = coarsestUnit(cost, unit);
        if (cost < this.lastNeighbourCost(u)) this.insertNeighbour(u, v, cost);
        if (cost < this.lastNeighbourCost(v)) this.insertNeighbour(v, u, cost);
      }
    }
    this.count = count;
    this.radius = Float64Array.from(problem.paths, (_, node) => this.lastNeighbourCost(node));
    this.costUnit = generatedFloor?.areCostsWhole === false ? 0 : (COST_UNITS[unit] ?? 0);
    for (let node = 0; generatedFloor && node < this.nodeCount; node++) {
      checkTime();
      this.priceNeighbours(node);
    }
  }

  /** The cost of the generated edge between two nodes, or Infinity. */
  generatedCost(a: number, b: number): number {
    return this.recent && a !== b
      ? this.recent.costOf(a, b)
      : between(this.problem.generatedCost, a, b);
  }

  /**
   * Visits the edges at `node` that cost less than `limit`, with `node` as their first end. Where costs
   * are dear to work out, it may pass over those whose floor `mayMatter` turns down.
   */
  forEachAt(node: number, limit: number, visit: CandidateVisitor, mayMatter?: FloorTest): void {
    const { start, arcHead, arcEdge } = this.listed;
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      const cost = this.listedCost[arcEdge[arc]];
      if (cost < limit) visit(node, arcHead[arc], cost, arcEdge[arc]);
    }
    if (limit <= this.radius[node]) {
      const end = (node + 1) * NEIGHBOURS;
      for (let slot = node * NEIGHBOURS; slot < end && this.neighbourCost[slot] < limit; slot++) {
        visit(node, this.neighbour[slot], this.neighbourCost[slot], GENERATED);
      }
      return;
    }
    const floorOf = this.problem.generatedFloor?.cost;
    for (let other = 0; other < this.nodeCount; other++) {
      if (floorOf && !this.recent?.has(node, other)) {
        const floor = between(floorOf, node, other);
        if (floor >= limit || mayMatter?.(node, other, floor) === false) continue;
      }
      const cost = this.generatedCost(node, other);
      if (cost < limit) visit(node, other, cost, GENERATED);
    }
  }

  /** Up to `count` of the cheapest edges at a node, cheapest first. */
  cheapestAt(node: number, count: number): Candidate[] {
    const found: Candidate[] = [];
    const offer = (v: number, cost: number, listed: number): void => {
      let place = found.length;
      while (place > 0 && found[place - 1].cost > cost) place--;
      if (place >= count || cost === Infinity) return;
      found.splice(place, 0, { u: node, v, cost, listed });
      if (found.length > count) found.pop();
    };
    const { start, arcHead, arcEdge } = this.listed;
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      offer(arcHead[arc], this.listedCost[arcEdge[arc]], arcEdge[arc]);
    }
    const first = node * NEIGHBOURS;
    for (let slot = first; slot < first + Math.min(count, NEIGHBOURS); slot++) {
      offer(this.neighbour[slot], this.neighbourCost[slot], GENERATED);
    }
    const dearest = (): number => found[count - 1]?.cost ?? Infinity;
    if (!this.problem.generatedFloor || count === 0 || dearest() <= this.radius[node]) return found;
    // The ground has made the nearest so dear that others may be cheaper.
    this.forEachAt(
      node,
      dearest(),
      (_, v, cost, listed) => {
        if (listed === GENERATED && !found.some((edge) => edge.v === v && edge.listed === listed))
          offer(v, cost, listed);
      },
      (_u, _v, floor) => floor < dearest(),
    );
    return found;
  }

  /**
   * Limits under which to look for a cheap edge in turn, the last being Infinity. They rise slowly
   * where costs are dear to work out, so that few are worked out in vain.
   */
  *risingLimits(): Iterable<number> {
    if (this.problem.generatedFloor) {
      const radii = this.radius.filter((radius) => radius > 0 && radius < Infinity).sort();
      const [least, most] = [radii[radii.length >> 1], FAR * radii[radii.length - 1]];
      for (let limit = least; limit < most; limit *= 2) yield limit;
    }
    yield Infinity;
  }

  private lastNeighbourCost(node: number): number {
    return this.neighbourCost[(node + 1) * NEIGHBOURS - 1];
  }

  /** The neighbours were chosen by their floors. They stay, but in the order of their true costs. */
  private priceNeighbours(node: number): void {
    const [first, end] = [node * NEIGHBOURS, (node + 1) * NEIGHBOURS];
    const others = this.neighbour
      .slice(first, end)
      .filter((_, slot) => this.neighbourCost[first + slot] < Infinity);
    this.neighbourCost.fill(Infinity, first, end);
    for (const other of others) {
      const cost = this.generatedCost(node, other);
      if (cost < Infinity) this.insertNeighbour(node, other, cost);
    }
  }

  private insertNeighbour(node: number, other: number, cost: number): void {
    const { neighbour, neighbourCost } = this;
    let slot = (node + 1) * NEIGHBOURS - 1;
    for (; slot > node * NEIGHBOURS && neighbourCost[slot - 1] > cost; slot--) {
      neighbour[slot] = neighbour[slot - 1];
      neighbourCost[slot] = neighbourCost[slot - 1];
    }
    neighbour[slot] = other;
    neighbourCost[slot] = cost;
  }
}

function between(cost: Problem["generatedCost"], a: number, b: number): number {
  if (!cost || a === b) return Infinity;
  return a < b ? cost(a, b) : cost(b, a);
}

/** The first of `COST_UNITS`, from `unit` on, that divides the cost. */
function coarsestUnit(cost: number, unit: number): number {
  if (Number.isInteger(cost)) return unit;
  for (; unit < COST_UNITS.length; unit++) {
    const units = cost / COST_UNITS[unit];
    if (Math.abs(units - Math.round(units)) <= 4 * Number.EPSILON * units) break;
  }
  return unit;
}
