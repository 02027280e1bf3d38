import type { Instance } from "../instance/instance";
import { DegreeForm, degreeShares, type DegreeShares } from "./degree-form";
import { FREE, type Domain } from "./domain";
import type { Lp, LpStatus, SparseLines } from "./highs-lp";
import type { CutPool, Row } from "./rows";

/** Multipliers of the rows, in the problem's own costs: LP duals, or a ray if it is infeasible. */
export interface Multipliers {
  readonly isRay: boolean;
  readonly degrees: Float64Array;
  readonly rows: readonly { readonly row: Row; readonly price: number }[];
}

/** What the LP would pay, in its own scale, to move a variable off its bound. It only guides heuristics. */
export interface MovePrices {
  /** By edge of the core, and Infinity for one that cannot move. */
  readonly edges: Float64Array;
  readonly degrees: Float64Array;
}

export interface LpPoint {
  /** By edge of the core. */
  readonly x: Float64Array;
  readonly objective: number;
  readonly prices: MovePrices;
}

/** What the search needs of a relaxation. */
export type NodeLp = Omit<Relaxation, "lp">;

interface LpRow {
  readonly row: Row;
  readonly shares: DegreeShares;
}

/** Costs are scaled so that a design costs about this much for each node. */
const COST_PER_NODE = 128;
const HIGHEST_COST = 1e9;
const MAGNIFICATION = 2 ** 10;
const SLACK = 1e-4;
/** A row leaves the LP after this many rounds of slack. One that is tight but has no price ages slower. */
const PATIENCE = 3;
const TIGHT_AGEING = 0.3;

/**
 * The LP relaxation over the core. Its first columns are the nodes' degrees, bounded by their paths
 * and port limits, and its first rows tie these to the edges.
 */
export class Relaxation {
  /** Whether a bookmark stays usable whatever becomes of the rows and the core. */
  readonly keepsBookmarks: boolean = false;
  private readonly nodeCount: number;
  private readonly form = new DegreeForm();
  private lpRows: LpRow[] = [];
  /** The edges in the LP, in the order of their columns, and their values in the LP's bounds. */
  private edges: number[] = [];
  private fixedAt: number[] = [];
  private readonly columnOf: number[] = [];
  private scale = 1;
  private leastScale = 0;
  private duals: Float64Array = new Float64Array(0);
  private rowValues: Float64Array = new Float64Array(0);

  constructor(
    private readonly instance: Instance,
    readonly lp: Lp,
    private readonly pool: CutPool,
    private readonly domain: Domain,
  ) {
    const { requirement, problem } = instance;
    this.nodeCount = requirement.nodeCount;
    const zeros = new Array<number>(this.nodeCount).fill(0);
    const nodes = zeros.map((_, node) => node);
    const mostEdges = this.nodeCount + problem.edges.length;
    lp.addRows(zeros, zeros, { starts: [0, ...zeros], indices: [], values: [] });
    lp.addColumns(
      zeros,
      [...requirement.paths],
      requirement.maxDegree.map((limit) => Math.min(limit, mostEdges)),
      { starts: [...nodes, this.nodeCount], indices: nodes, values: nodes.map(() => -1) },
    );
  }

  get rows(): Row[] {
    return this.lpRows.map(({ row }) => row);
  }

  /** Keeps the costs where the LP's absolute tolerances are small beside a design of this cost. */
  scaleFor(designCost: number): void {
    const wanted = Math.max((COST_PER_NODE * this.nodeCount) / designCost, this.leastScale);
    if (!(wanted > 0 && wanted < Infinity) || Math.abs(Math.log2(wanted / this.scale)) < 4) return;
    this.setScale(2 ** Math.round(Math.log2(wanted)));
  }

  /**
   * Beside a dear edge, differences among the others can fall below the LP's tolerances. This scales
   * all costs up for good, unless an edge of a design of this cost could then pass the highest.
   */
  magnify(designCost: number): boolean {
    const dearest = this.instance.core.cost.reduce((most, cost) => Math.max(most, cost), 0);
    const highest = 2 ** Math.floor(Math.log2(HIGHEST_COST / Math.min(dearest, designCost)));
    if (highest <= this.scale || highest === Infinity) return false;
    this.leastScale = Math.min(MAGNIFICATION * this.scale, highest);
    this.setScale(this.leastScale);
    return true;
  }

  private setScale(scale: number): void {
    this.scale = scale;
    const columns = this.edges.map((edge) => this.columnOf[edge]);
    this.lp.setCosts(
      columns,
      this.edges.map((edge) => this.scaledCost(edge)),
    );
  }

  /** Gives a column to each edge that is new to the core. */
  private takeNewEdges(): void {
    const { core } = this.instance;
    const first = this.columnOf.length;
    if (first === core.size) return;
    const added = core.edgesFrom(first);
    const graph = core.subgraph(added);
    this.domain.grow();
    this.pool.extendTo(graph);
    const indices = added.map((edge) => [core.u[edge], core.v[edge]]);
    const values = added.map(() => [1, 1]);
    this.lpRows.forEach(({ row, shares }, index) => {
      const rest = this.form.remainder(row, shares, graph);
      for (const edge of rest.indices.subarray(0, rest.size)) {
        if (rest.values[edge] === 0) continue;
        indices[edge - first].push(this.nodeCount + index);
        values[edge - first].push(rest.values[edge]);
      }
    });
    const starts = [0];
    for (const column of indices) starts.push(starts[starts.length - 1] + column.length);
    for (const edge of added) {
      this.columnOf.push(this.nodeCount + this.edges.length);
      this.edges.push(edge);
      this.fixedAt.push(FREE);
    }
    this.lp.addColumns(
      added.map((edge) => this.scaledCost(edge)),
      added.map(() => 0),
      added.map(() => 1),
      { starts, indices: indices.flat(), values: values.flat() },
    );
  }

  addRows(rows: readonly Row[]): void {
    this.takeNewEdges();
    const graph = this.instance.core.graph();
    const entries: SparseLines = { starts: [0], indices: [], values: [] };
    for (const row of rows) {
      const shares = degreeShares(row.inequality);
      for (const [node, share] of shares) {
        entries.indices.push(node);
        entries.values.push(share);
      }
      const { indices, values, size } = this.form.remainder(row, shares, graph);
      for (let at = 0; at < size; at++) {
        if (values[indices[at]] === 0 || this.columnOf[indices[at]] < 0) continue;
        entries.indices.push(this.columnOf[indices[at]]);
        entries.values.push(values[indices[at]]);
      }
      entries.starts.push(entries.indices.length);
      row.isInLp = true;
      row.idle = 0;
      this.lpRows.push({ row, shares });
    }
    const lower = rows.map(({ inequality }) => inequality.rhs);
    this.lp.addRows(
      lower,
      lower.map(() => Infinity),
      entries,
    );
  }

  /** After `point`: moves the rows that have been idle for long to the pool. */
  retireSlackRows(): void {
    const retired: number[] = [];
    let isBasic: boolean[] | undefined;
    this.lpRows = this.lpRows.filter(({ row }, index) => {
      const at = this.nodeCount + index;
      const isSlack = this.rowValues[at] - row.inequality.rhs > SLACK;
      row.idle = this.duals[at] !== 0 ? 0 : row.idle + (isSlack ? 1 : TIGHT_AGEING);
      row.isInLp = row.idle < PATIENCE || !(isSlack || (isBasic ??= this.lp.basicRows())[at]);
      if (!row.isInLp) retired.push(at);
      return row.isInLp;
    });
    this.lp.deleteRows(retired);
  }

  /** Drops the columns of edges that are ruled out, but for basic ones, which the basis needs. */
  dropRuledOutColumns(): void {
    const ruledOut = this.edges.filter((edge) => this.domain.isRuledOut(edge));
    if (ruledOut.length < this.edges.length / 20) return;
    const isBasic = this.lp.basicColumns();
    const dropped = ruledOut.filter((edge) => !isBasic[this.columnOf[edge]]);
    this.lp.deleteColumns(dropped.map((edge) => this.columnOf[edge]));
    for (const edge of dropped) this.columnOf[edge] = -1;
    this.fixedAt = this.fixedAt.filter((_, at) => this.columnOf[this.edges[at]] >= 0);
    this.edges = this.edges.filter((edge) => this.columnOf[edge] >= 0);
    this.edges.forEach((edge, at) => (this.columnOf[edge] = this.nodeCount + at));
  }

  /** Solves within the current domain. It may stop once its value is above `cutoff`. */
  solve(cutoff: number, iterations = Infinity): LpStatus {
    this.instance.checkTime();
    this.takeNewEdges();
    this.takeDomain();
    const objective = cutoff * this.scale + 1e-5;
    return this.lp.solve({ objective, iterations, seconds: this.instance.secondsLeft() });
  }

  /** Gives the way back to the present basis. It stays usable for as long as the core does not grow. */
  bookmark(): () => void {
    this.takeNewEdges();
    const basis = this.lp.basis();
    return () => this.lp.restoreBasis(basis);
  }

  forgetBasis(): void {
    this.lp.forgetBasis();
  }

  dispose(): void {
    this.lp.dispose();
  }

  objective(): number {
    return this.lp.objective() / this.scale;
  }

  point(): LpPoint {
    const { columnValues, columnDuals, rowValues, rowDuals } = this.lp.solution();
    this.duals = rowDuals;
    this.rowValues = rowValues;
    const x = new Float64Array(this.columnOf.length);
    const edges = new Float64Array(x.length).fill(Infinity);
    for (let at = 0; at < this.edges.length; at++) {
      const edge = this.edges[at];
      x[edge] = Math.min(1, Math.max(0, columnValues[this.nodeCount + at]));
      if (this.fixedAt[at] === FREE) edges[edge] = Math.abs(columnDuals[this.nodeCount + at]);
    }
    const prices = { edges, degrees: columnDuals.subarray(0, this.nodeCount) };
    return { x, objective: this.objective(), prices };
  }

  /** The duals that came with the last `point`. */
  dualMultipliers(): Multipliers {
    return this.multipliers(this.duals, 1 / this.scale, false);
  }

  /** The multipliers with which the LP claims that the core holds no better design. */
  certificate(status: LpStatus): Multipliers | null {
    if (status === "cutOff" || status === "imprecise")
      return this.multipliers(this.lp.solution().rowDuals, 1 / this.scale, false);
    const ray = status === "infeasible" && this.lp.dualRay();
    return ray ? this.multipliers(ray, 1, true) : null;
  }

  /** Undoes the degree form, and drops any multiplier of the wrong sign. */
  private multipliers(values: Float64Array, factor: number, isRay: boolean): Multipliers {
    const degrees = values.slice(0, this.nodeCount).map((value) => value * factor);
    const rows: { row: Row; price: number }[] = [];
    this.lpRows.forEach(({ row, shares }, index) => {
      const price = values[this.nodeCount + index] * factor;
      if (price <= 0) return;
      rows.push({ row, price });
      for (const [node, share] of shares) degrees[node] -= price * share;
    });
    this.instance.requirement.maxDegree.forEach((limit, node) => {
      if (limit === Infinity) degrees[node] = Math.max(0, degrees[node]);
    });
    return { isRay, degrees, rows };
  }

  private takeDomain(): void {
    const [columns, lower, upper]: number[][] = [[], [], []];
    for (let at = 0; at < this.edges.length; at++) {
      const value = this.domain.valueOf(this.edges[at]);
      if (value === this.fixedAt[at]) continue;
      this.fixedAt[at] = value;
      columns.push(this.nodeCount + at);
      lower.push(value === 1 ? 1 : 0);
      upper.push(value === 0 ? 0 : 1);
    }
    this.lp.setBounds(columns, lower, upper);
  }

  private scaledCost(edge: number): number {
    return Math.min(this.instance.core.cost[edge] * this.scale, HIGHEST_COST);
  }
}
