/**
 * Turns multipliers into a bound that holds for all candidates. For any multipliers y of the right
 * signs, with reduced costs d, y·b + Σ min(d·lower, d·upper) is a true bound, whatever the LP's
 * tolerances. With a ray in place of y and no costs, a positive value proves that no design exists.
 */
import type { Coefficients } from "../inequalities/coefficients";
import type { Candidate, CandidateVisitor, FloorTest } from "../instance/candidates";
import { graphOfCandidates, type EdgeGraph } from "../instance/core";
import type { Instance } from "../instance/instance";
import { ROUNDING } from "../tolerances";
import { GENERATED } from "../types";
import { FREE, type Domain } from "./domain";
import type { Multipliers } from "./relaxation";

export interface Pricing {
  readonly multipliers: Multipliers;
  readonly bound: number;
  /** What was taken off the bound, since rounding may have added up to this much. */
  readonly allowance: number;
  /** The bound of the core alone, with no allowance. An exact LP would have this value. */
  readonly coreBound: number;
  /** By edge of the core. */
  readonly reducedCosts: Float64Array;
  /** The most promising of the edges outside the core that lower the bound. */
  readonly entering: readonly Candidate[];
}

/** Candidates are priced this many at a time, to bound the memory. */
const BATCH = 100_000;

/** How many dear costs a round works out before it makes do with floors. */
const TRIES_PER_NODE = 10;

/** Takes a number that is no more than the reduced cost of an edge that will not be visited. */
type OnFloor = (reducedCost: number) => void;

export class Pricer {
  /** The candidates outside the core that may still be in a better design, once they are few. */
  private survivors: readonly Candidate[] | null = null;

  constructor(
    private readonly instance: Instance,
    private readonly domain: Domain,
    private readonly coefficients: Coefficients,
  ) {}

  price(multipliers: Multipliers): Pricing {
    const { core, requirement } = this.instance;
    const reducedCosts = this.coreReducedCosts(multipliers);
    let [bound, magnitude] = [0, 0];
    const add = (term: number): void => {
      bound += term;
      magnitude += Math.abs(term);
    };
    multipliers.degrees.forEach((price, node) => {
      add(price * (price < 0 ? requirement.maxDegree[node] : requirement.paths[node]));
      if (requirement.paths[node] === 0) magnitude += Math.abs(price);
    });
    for (const { row, price } of multipliers.rows) add(price * row.inequality.rhs);
    for (let edge = 0; edge < core.size; edge++) {
      const value = this.domain.valueOf(edge);
      add(value === FREE ? Math.min(0, reducedCosts[edge]) : value * reducedCosts[edge]);
    }
    const coreBound = bound;
    const best = new BestPerNode(requirement.nodeCount);
    this.priceOutside(
      multipliers,
      0,
      (candidate, reducedCost) => {
        add(reducedCost);
        best.offer(
          candidate,
          multipliers.isRay ? (candidate.cost + 1e-9) / -reducedCost : reducedCost,
        );
        return true;
      },
      add,
    );
    const allowance = ROUNDING * magnitude;
    bound -= allowance;
    if (multipliers.isRay) bound = bound > 1e-6 * magnitude ? Infinity : -Infinity;
    return { multipliers, bound, allowance, coreBound, reducedCosts, entering: best.candidates() };
  }

  /**
   * The same bound with no allowance, summed in integers. Prices and costs are first rounded down to
   * a very fine grid: the prices keep their signs, which is all that the bound asks of them.
   */
  exactBound({ multipliers, allowance }: Pricing): number {
    const { core, requirement, checkTime } = this.instance;
    const grid = 2 ** Math.min(1000, 60 - Math.floor(Math.log2(allowance)));
    const onGrid = (value: number): bigint => BigInt(Math.floor(value * grid));
    const degrees = Array.from(multipliers.degrees, onGrid);
    const rows = multipliers.rows.map(({ row, price }) => ({ ...row, price: onGrid(price) }));
    let bound = 0n;
    degrees.forEach((price, node) => {
      bound += price * BigInt(price < 0 ? requirement.maxDegree[node] : requirement.paths[node]);
    });
    for (const { inequality, price } of rows) bound += price * BigInt(inequality.rhs);
    const addEdges = (graph: EdgeGraph, costs: readonly number[]): void => {
      const { u, v, ids } = graph;
      const reduced = costs.map((cost, at) => onGrid(cost) - degrees[u[at]] - degrees[v[at]]);
      for (const { inequality, price } of rows) {
        checkTime();
        const { indices, values, size } = this.coefficients.on(graph, inequality);
        for (const at of indices.subarray(0, size)) reduced[at] -= price * BigInt(values[at]);
      }
      reduced.forEach((reducedCost, at) => {
        const value = ids[at] < 0 ? FREE : this.domain.valueOf(ids[at]);
        if (value === 1 || (value !== 0 && reducedCost < 0)) bound += reducedCost;
      });
    };
    addEdges(core.graph(), core.cost);
    for (const batch of this.outsideCore(multipliers, allowance)) {
      addEdges(
        graphOfCandidates(degrees.length, batch),
        batch.map(({ cost }) => cost),
      );
    }
    return Number(bound) / grid;
  }

  /** From now on prices only the candidates of reduced cost below `gap`, unless they are too many. */
  narrow(multipliers: Multipliers, gap: number, most: number): readonly Candidate[] | null {
    const kept: Candidate[] = [];
    this.priceOutside(multipliers, gap, (candidate) => kept.push(candidate) <= most);
    if (kept.length <= most) this.survivors = kept;
    return this.survivors;
  }

  private coreReducedCosts({ isRay, degrees, rows }: Multipliers): Float64Array {
    const { u, v, cost, size } = this.instance.core;
    const reduced = new Float64Array(size);
    for (let edge = 0; edge < size; edge++) {
      reduced[edge] = (isRay ? 0 : cost[edge]) - degrees[u[edge]] - degrees[v[edge]];
    }
    for (const { row, price } of rows) {
      const { edges, coefficients } = row;
      for (let at = 0; at < edges.length; at++) reduced[edges[at]] -= price * coefficients[at];
    }
    return reduced;
  }

  /** Visits the candidates outside the core of reduced cost below `limit`, until told to stop. */
  private priceOutside(
    multipliers: Multipliers,
    limit: number,
    visit: (candidate: Candidate, reducedCost: number) => boolean,
    onFloor?: OnFloor,
  ): void {
    for (const batch of this.outsideCore(multipliers, limit, onFloor)) {
      if (!this.priceBatch(batch, multipliers, limit, visit)) return;
    }
  }

  /** In batches, the candidates outside the core whose reduced cost may be below `limit`. */
  private *outsideCore(
    multipliers: Multipliers,
    limit: number,
    onFloor?: OnFloor,
  ): Iterable<readonly Candidate[]> {
    if (this.survivors?.length === 0) return;
    const { core, candidates, requirement, checkTime } = this.instance;
    const potential = this.potentials(multipliers);
    const costFactor = multipliers.isRay ? 0 : 1;
    let batch: Candidate[] = [];
    const consider: CandidateVisitor = (u, v, cost, listed) => {
      if (cost * costFactor - potential[u] - potential[v] >= limit) return;
      if (core.find(u, v, listed) < 0) batch.push({ u, v, cost, listed });
    };
    // Each pair is met from its end of higher potential, where only its cheap edges can matter.
    const considerOnce: CandidateVisitor = (u, v, cost, listed) => {
      if ((potential[u] - potential[v] || u - v) > 0) consider(u, v, cost, listed);
    };
    // Where costs are dear to work out, the rows are first tried on their floors, which spares most.
    let doubtful: Candidate[] = [];
    const putOff: FloorTest = (u, v, floor) => {
      const isOnce = (potential[u] - potential[v] || u - v) > 0;
      if (isOnce && floor * costFactor - potential[u] - potential[v] < limit)
        doubtful.push({ u, v, cost: floor, listed: GENERATED });
      return false;
    };
    const settleDoubts = (): void => {
      if (doubtful.length > 0)
        batch = batch.concat(this.withTrueCosts(doubtful, multipliers, limit, onFloor));
      doubtful = [];
    };
    for (const { u, v, cost, listed } of this.survivors ?? []) consider(u, v, cost, listed);
    for (let node = 0; !this.survivors && node < requirement.nodeCount; node++) {
      checkTime();
      const reach = 2 * potential[node] + limit;
      candidates.forEachAt(
        node,
        multipliers.isRay && reach > 0 ? Infinity : reach,
        considerOnce,
        putOff,
      );
      if (batch.length + doubtful.length < BATCH) continue;
      settleDoubts();
      yield batch;
      batch = [];
    }
    settleDoubts();
    if (batch.length > 0) yield batch;
  }

  /**
   * Of edges that are given at their floors, those whose true reduced cost is below `limit`. Those
   * that gain most for their floor are tried first. Once some can enter, `onFloor` may take the rest.
   */
  private withTrueCosts(
    floors: readonly Candidate[],
    multipliers: Multipliers,
    limit: number,
    onFloor?: OnFloor,
  ): Candidate[] {
    const { core, candidates, requirement, checkTime } = this.instance;
    const inDoubt: (Candidate & { reducedCost: number })[] = [];
    this.priceBatch(floors, multipliers, limit, ({ u, v, cost, listed }, reducedCost) => {
      if (core.find(u, v, listed) < 0) inDoubt.push({ u, v, cost, listed, reducedCost });
      return true;
    });
    const found: Candidate[] = [];
    inDoubt
      .sort((a, b) => a.reducedCost * b.cost - b.reducedCost * a.cost)
      .forEach(({ u, v, cost: floor, listed, reducedCost }, tried) => {
        const hasEnough = found.length > 0 && tried >= TRIES_PER_NODE * requirement.nodeCount;
        if (onFloor && hasEnough) return onFloor(reducedCost);
        checkTime();
        const cost = candidates.generatedCost(u, v);
        const rise = multipliers.isRay ? 0 : cost - floor;
        if (cost < Infinity && reducedCost + rise < limit) found.push({ u, v, cost, listed });
      });
    return found;
  }

  private priceBatch(
    batch: readonly Candidate[],
    { isRay, degrees, rows }: Multipliers,
    limit: number,
    visit: (candidate: Candidate, reducedCost: number) => boolean,
  ): boolean {
    const graph = graphOfCandidates(degrees.length, batch);
    const reduced = batch.map(({ u, v, cost }) => (isRay ? 0 : cost) - degrees[u] - degrees[v]);
    for (const { row, price } of rows) {
      this.instance.checkTime();
      const { indices, values, size } = this.coefficients.on(graph, row.inequality);
      for (let at = 0; at < size; at++) reduced[indices[at]] -= price * values[indices[at]];
    }
    return batch.every((candidate, at) => reduced[at] >= limit || visit(candidate, reduced[at]));
  }

  /** An edge's reduced cost is at least its cost less the potentials of its two ends. */
  private potentials({ degrees, rows }: Multipliers): Float64Array {
    const potential = degrees.slice();
    for (const { row, price } of rows) {
      const { indices, values, size } = this.coefficients.nodeWeights(row.inequality);
      for (let at = 0; at < size; at++) potential[indices[at]] += price * values[indices[at]];
    }
    return potential;
  }
}

/** Keeps the candidate of least score at each node, so that those that enter are spread out. */
class BestPerNode {
  private readonly score: Float64Array;
  private readonly best: (Candidate | null)[];

  constructor(nodeCount: number) {
    this.score = new Float64Array(nodeCount).fill(Infinity);
    this.best = new Array<Candidate | null>(nodeCount).fill(null);
  }

  offer(candidate: Candidate, score: number): void {
    const { u, v } = candidate;
    const node = this.score[u] > this.score[v] ? u : v;
    if (score >= this.score[node]) return;
    this.score[node] = score;
    this.best[node] = candidate;
  }

  candidates(): Candidate[] {
    const nodes = [...this.best.keys()].filter((node) => this.best[node]);
    nodes.sort((a, b) => this.score[a] - this.score[b]);
    return nodes.flatMap((node) => this.best[node] ?? []);
  }
}
