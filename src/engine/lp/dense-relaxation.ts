/**
 * The relaxation of a small problem whose tree is large. A call of HiGHS costs as much as hundreds of
 * pivots here, and thousands of rows can stay at hand. Like any LP it only steers: pricing gives the bound.
 */
import type { Instance } from "../instance/instance";
import { seededRandom } from "../random";
import { FREE, type Domain } from "./domain";
import type { LpStatus } from "./highs-lp";
import type { LpPoint, Multipliers, NodeLp } from "./relaxation";
import type { CutPool, Row } from "./rows";
import { depthOf, Shelf } from "./shelf";
import { type Line, NONE, Tableau, type Vertex } from "./tableau";

interface HeldLine extends Line {
  /** A node stands for a bound on its degree. */
  source: Row | number;
  columns: number[];
  values: number[];
  /** The solve in which it was last tight. */
  lastUsed: number;
  isWatched: boolean;
}

const FEASIBILITY = 1e-7;
/** As a share of a usual edge's cost. */
const PRICE_TOLERANCE = 1e-12;
/** Far above any cost, and far from overflow in a sum. */
const HIGHEST_PRICE = 1e100;
/** Rounding adds up, so the tableau is worked out anew after this many. */
const PIVOTS_PER_START = 500;
/** How many rows are taken off the shelf at a time, to be looked at before each pivot. */
const MOST_RECALLED = 15;
/** Past this many rows, the quarter that has been loose longest is forgotten. */
const MOST_ROWS = 1000;
/** For each column. A solve that takes more pivots may be going round in circles, and picks them at random. */
const USUAL_PIVOTS = 10;
const MOST_PIVOTS = 500;

/** What these cost, in entries of the tableau. The first covers the rest of a node's work. */
const WORK = { solve: 20_000, watchedRow: 30, shelfEntry: 3 };

const ORIGIN: Vertex<HeldLine> = { lines: [], basics: [] };

export class DenseRelaxation implements NodeLp {
  readonly keepsBookmarks = true;
  /** A measure of effort that is the same on every machine, in entries of the tableau. */
  work = 0;
  private tableau = new Tableau<HeldLine>(new Float64Array(0), 0);
  private shelf = new Shelf<HeldLine>(0, []);
  /** The rows that are looked at before each pivot. */
  private readonly watched: HeldLine[] = [];
  /** For each node, its least degree and then its port limit. */
  private readonly degreeLines: HeldLine[];
  /** Where the next solve starts, unless that is where the last one ended. */
  private next: Vertex<HeldLine> | null = ORIGIN;
  /** The row that could not be met, unless it was a column's bound. */
  private unmet: HeldLine | null = null;
  private solves = 0;
  private freshSolve = 0;
  private readonly random = seededRandom(1);

  constructor(
    private readonly instance: Instance,
    private readonly pool: CutPool,
    private readonly domain: Domain,
  ) {
    const { paths, maxDegree } = instance.requirement;
    this.degreeLines = [...paths].flatMap((least, node) =>
      [least, -maxDegree[node]].map((rhs) => this.lineOf(node, rhs)),
    );
  }

  get rows(): Row[] {
    const rows: Row[] = [];
    for (const { source } of this.watched) if (typeof source !== "number") rows.push(source);
    return rows;
  }

  /** Its tolerance follows the costs. */
  scaleFor(): void {}

  /** Rounding is all that can be mended here, by a fresh start. A second in a row would do no better. */
  magnify(): boolean {
    if (this.tableau.pivots === 0 || this.solves === this.freshSolve) return false;
    this.freshSolve = this.solves + 1;
    this.next = this.tableau.vertex();
    return true;
  }

  addRows(rows: readonly Row[]): void {
    this.takeNewEdges();
    for (const row of rows) {
      row.isInLp = true;
      this.shelf.add(this.lineOf(row, row.inequality.rhs));
    }
  }

  retireSlackRows(): void {
    if (this.shelf.lines.length < MOST_ROWS) return;
    const latestFirst = this.shelf.lines.toSorted((a, b) => b.lastUsed - a.lastUsed);
    const kept = latestFirst.filter(({ source, isWatched }, at) => {
      if (at < 0.75 * MOST_ROWS || isWatched || typeof source === "number") return true;
      this.pool.forget(source);
      return false;
    });
    this.shelf = new Shelf(this.tableau.x.length, kept);
  }

  /** Each start leaves out the columns that are fixed. */
  dropRuledOutColumns(): void {}

  solve(cutoff: number): LpStatus {
    this.instance.checkTime();
    this.takeNewEdges();
    const { tableau, domain } = this;
    const { lower, upper } = tableau;
    for (let edge = 0; edge < lower.length; edge++) {
      const value = domain.valueOf(edge);
      lower[edge] = value === 1 ? 1 : 0;
      upper[edge] = value === 0 ? 0 : 1;
    }
    if (tableau.pivots > PIVOTS_PER_START || !tableau.suitsBounds()) this.next ??= tableau.vertex();
    for (const line of this.next?.lines ?? []) this.revive(line);
    if (this.next) tableau.start(this.next);
    else tableau.settle();
    this.next = null;
    this.solves++;
    this.watchTightLines();
    const status = this.iterate(cutoff);
    this.work += WORK.solve + tableau.work + WORK.shelfEntry * this.shelf.work;
    tableau.work = this.shelf.work = 0;
    for (const line of tableau.lineIn) if (line) line.lastUsed = this.solves;
    return Number.isFinite(tableau.objective) ? status : "failed";
  }

  bookmark(): () => void {
    const vertex = this.next ?? this.tableau.vertex();
    const { solves } = this;
    return () => void (this.solves > solves && (this.next = vertex));
  }

  forgetBasis(): void {
    this.next = ORIGIN;
  }

  dispose(): void {}

  objective(): number {
    return this.tableau.objective;
  }

  point(): LpPoint {
    const { x, slotOf, price } = this.tableau;
    const point = new Float64Array(x.length);
    const edges = new Float64Array(x.length);
    for (let edge = 0; edge < x.length; edge++) {
      point[edge] = Math.min(1, Math.max(0, x[edge]));
      if (this.domain.valueOf(edge) !== FREE) edges[edge] = Infinity;
      else if (slotOf[edge] !== NONE) edges[edge] = Math.abs(price[slotOf[edge]]);
    }
    const { degrees } = this.dualMultipliers();
    return { x: point, objective: this.objective(), prices: { edges, degrees } };
  }

  dualMultipliers(): Multipliers {
    return this.multipliers(false);
  }

  certificate(status: LpStatus): Multipliers | null {
    return status === "failed" ? null : this.multipliers(status === "infeasible");
  }

  private multipliers(isRay: boolean): Multipliers {
    const { tableau } = this;
    const degrees = new Float64Array(this.instance.requirement.nodeCount);
    const rows: { row: Row; price: number }[] = [];
    const add = ({ source, values }: HeldLine, price: number): void => {
      // Pricing gives a true bound for any multipliers that are finite and of the right sign.
      if (!(price > 0 && price < HIGHEST_PRICE)) return;
      if (typeof source !== "number") rows.push({ row: source, price });
      else degrees[source] += (values.at(0) ?? 1) * price;
    };
    for (const line of tableau.lineIn)
      if (line) add(line, isRay ? tableau.share(line.slot) : tableau.price[line.slot]);
    if (isRay && this.unmet) add(this.unmet, 1);
    return { isRay, degrees, rows };
  }

  /** Enforces the bound or watched row that is furthest from being met, until the shelf has none either. */
  private iterate(cutoff: number): LpStatus {
    const { tableau, random, watched } = this;
    const { x, lower, upper, basics } = tableau;
    for (let pivots = 0; pivots < MOST_PIVOTS * (x.length + 1); pivots++) {
      if (tableau.objective > cutoff + 1e-9 * cutoff) return "cutOff";
      const isStuck = pivots > USUAL_PIVOTS * x.length;
      if (isStuck) this.instance.checkTime();
      this.work += WORK.watchedRow * watched.length;
      let deepest = 0;
      let column = NONE;
      for (const edge of basics) {
        const excess = Math.max(lower[edge] - x[edge], x[edge] - upper[edge]);
        if (excess <= FEASIBILITY) continue;
        const depth = isStuck ? 1 + random() : excess * excess;
        if (depth <= deepest) continue;
        deepest = depth;
        column = edge;
      }
      let line: HeldLine | null = null;
      for (const each of watched) {
        const shortfall = each.slot === NONE ? tableau.shortfall(each) : 0;
        if (shortfall <= FEASIBILITY) continue;
        const depth = isStuck ? 1 + random() : depthOf(each, shortfall);
        if (depth <= deepest) continue;
        deepest = depth;
        line = each;
      }
      this.unmet = line;
      if (line) line.lastUsed = this.solves;
      if (deepest === 0) {
        const before = watched.length;
        for (const each of this.shelf.violatedBy(x, FEASIBILITY, MOST_RECALLED)) this.watch(each);
        if (watched.length === before) return "optimal";
      } else if (!(line ? tableau.enforceLine(line) : tableau.enforceBound(column)))
        return "infeasible";
    }
    return "failed";
  }

  private watchTightLines(): void {
    for (const line of this.watched) line.isWatched = false;
    this.watched.length = 0;
    for (const line of this.tableau.lineIn) if (line) this.watch(line);
  }

  private watch(line: HeldLine): void {
    if (!line.isWatched) this.watched.push(line);
    line.isWatched = true;
  }

  private lineOf(source: Row | number, rhs: number): HeldLine {
    const [columns, values] =
      typeof source === "number" ? [[], []] : [source.edges, source.coefficients];
    return { columns, values, rhs, slot: NONE, source, lastUsed: this.solves, isWatched: false };
  }

  /** A bookmark may name a row that has been forgotten since, and so lacks the edges that came later. */
  private revive(line: HeldLine): void {
    if (typeof line.source === "number" || line.source.isInLp) return;
    const row = (line.source = this.pool.rowOf(line.source.inequality));
    row.isInLp = true;
    this.pool.keep(row);
    line.columns = row.edges;
    line.values = row.coefficients;
    this.shelf.add(line);
  }

  private takeNewEdges(): void {
    const { core } = this.instance;
    if (this.tableau.x.length === core.size) return;
    const added = core.edgesFrom(this.tableau.x.length);
    this.domain.grow();
    this.pool.extendTo(core.subgraph(added));
    for (const edge of added) {
      for (const node of [core.u[edge], core.v[edge]]) {
        [1, -1].forEach((sign, side) => {
          this.degreeLines[2 * node + side].columns.push(edge);
          this.degreeLines[2 * node + side].values.push(sign);
        });
      }
    }
    const lines = new Set([
      ...this.degreeLines.filter(({ rhs }) => rhs > -Infinity),
      ...this.shelf.lines,
    ]);
    this.shelf = new Shelf(core.size, [...lines]);
    const { lines: tight, basics } = this.tableau.vertex();
    for (const line of tight) line.slot = NONE;
    this.next ??= { lines: tight, basics };
    const cost = Float64Array.from(core.cost);
    const paid = cost.filter((own) => own > 0).sort();
    this.tableau = new Tableau(cost, PRICE_TOLERANCE * (paid.at(paid.length / 4) ?? 1));
  }
}
