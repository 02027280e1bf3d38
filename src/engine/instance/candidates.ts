import { Graph } from "../../graph/graph";
import { GENERATED, type EdgeRef, type Problem } from "../types";

export interface Candidate extends EdgeRef {
  readonly cost: number;
}

export type CandidateVisitor = (u: number, v: number, cost: number, listed: number) => void;

const NEIGHBOURS = 32;
const COST_UNITS = [1, 0.1, 0.01];

/** Every edge that may be built. Generated ones are never stored, but for each node's cheapest. */
export class Candidates {
  readonly count: number;
  /** Every cost is a whole multiple of this, or it is 0. */
  readonly costUnit: number;
  private readonly nodeCount: number;
  private readonly listed: Graph;
  private readonly listedCost: Float64Array;
  /** `NEIGHBOURS` slots for each node, cheapest first; unused ones cost Infinity. */
  private readonly neighbour: Int32Array;
  private readonly neighbourCost: Float64Array;

  constructor(
    private readonly problem: Problem,
    checkTime: () => void,
  ) {
    const { edges, generatedCost } = problem;
    this.nodeCount = problem.paths.length;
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
        if (cost < this.radius(u)) this.insertNeighbour(u, v, cost);
        if (cost < this.radius(v)) this.insertNeighbour(v, u, cost);
      }
    }
    this.count = count;
    this.costUnit = COST_UNITS[unit] ?? 0;
  }

  /** The cost of the generated edge between two nodes, or Infinity. */
  generatedCost(a: number, b: number): number {
    const { generatedCost } = this.problem;
    if (!generatedCost || a === b) return Infinity;
    return a < b ? generatedCost(a, b) : generatedCost(b, a);
  }

  /** Visits the edges at `node` that cost less than `limit`, with `node` as their first end. */
  forEachAt(node: number, limit: number, visit: CandidateVisitor): void {
    const { start, arcHead, arcEdge } = this.listed;
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      const cost = this.listedCost[arcEdge[arc]];
      if (cost < limit) visit(node, arcHead[arc], cost, arcEdge[arc]);
    }
    if (limit <= this.radius(node)) {
      const end = (node + 1) * NEIGHBOURS;
      for (let slot = node * NEIGHBOURS; slot < end && this.neighbourCost[slot] < limit; slot++) {
        visit(node, this.neighbour[slot], this.neighbourCost[slot], GENERATED);
      }
      return;
    }
    for (let other = 0; other < this.nodeCount; other++) {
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
    return found;
  }

  /** No generated edge at this node that is missing from its neighbours costs less. */
  private radius(node: number): number {
    return this.neighbourCost[(node + 1) * NEIGHBOURS - 1];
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

/** The first of `COST_UNITS`, from `unit` on, that divides the cost. */
function coarsestUnit(cost: number, unit: number): number {
  if (Number.isInteger(cost)) return unit;
  for (; unit < COST_UNITS.length; unit++) {
    const units = cost / COST_UNITS[unit];
    if (Math.abs(units - Math.round(units)) <= 4 * Number.EPSILON * units) break;
  }
  return unit;
}
