/** Branch-and-Cut with pricing, for one measure of one phase. */
import type { Deadline } from "../instance/deadline";
import { type Fixing, FREE } from "../lp/domain";
import type { Lp, LpBasis } from "../lp/highs-lp";
import { Branching, ESTIMATES } from "../search/branching";
import { fixingsOf, Tree, type TreeNode } from "../search/tree";
import { VIOLATION } from "../tolerances";
import type { Columns } from "./columns";
import type { Designer } from "./designs";
import type { Goal } from "./goals";
import type { Point } from "./point";
import type { BudgetRecorder } from "./recorder";
import { type Bound, type Objective, Relaxation } from "./relaxation";
import { CutRow, type Row } from "./rows";
import type { Separator } from "./separators";
import type { Standing } from "./standing";

export interface Workshop {
  readonly columns: Columns;
  readonly standing: Standing;
  readonly designer: Designer;
  readonly separators: readonly Separator[];
  readonly recorder: BudgetRecorder;
  readonly deadline: Deadline;
}

/** What one search leaves for the next to start from. */
export interface Groundwork {
  readonly columns: readonly number[];
  readonly cuts: readonly Row[];
}

type Solved = Bound & { readonly point: Point; readonly value: number };

/** With this many rows in hand, the separators in reserve rest. */
const ENOUGH_ROWS = 10;
/** Cutting ends once so many rounds together have closed less than this share of the gap. */
const STALL = { root: { rounds: 10, share: 0.01 }, other: { rounds: 2, share: 0.1 } };
/** It goes on while a cut lacks this much: on streets the bound is flat until the first paths are whole. */
const FAR_OFF = 0.3;
/** Designs are built from every so many rounds of the root, and nodes of the tree. */
const ROUNDS_PER_DESIGN = 8;
const NODES_PER_DESIGN = 25;

export class Search {
  readonly columns: Columns;
  readonly objective: Objective;
  private readonly relaxation: Relaxation;
  private readonly branching: Branching;
  /** By column: for the whole search, and at the current node. */
  private readonly settled: Int8Array;
  private readonly fixed: Int8Array;
  private rootBound: Bound | null = null;
  private settledFor = Infinity;
  /** The columns that the current node may be split on. */
  private open: ReadonlySet<number> = new Set();

  constructor(
    private readonly shop: Workshop,
    private readonly goal: Goal,
    lp: Lp,
    start: Groundwork,
  ) {
    const { columns } = shop;
    [this.columns, this.objective] = [columns, goal.objective];
    this.settled = new Int8Array(columns.count).fill(FREE).fill(0, 0, columns.first);
    for (const node of columns.sites) this.settled[node] = FREE;
    this.fixed = this.settled.slice();
    this.relaxation = new Relaxation(lp, columns, goal.objective, goal.rows);
    this.relaxation.keepOnly([...this.settled.keys()].filter((at) => this.settled[at] === FREE));
    this.relaxation.addColumns(start.columns);
    this.relaxation.addRows(start.cuts);
    this.branching = new Branching(
      {
        isFree: (column) => this.open.has(column),
        basis: () => lp.basis(),
        probe: (...probe) => this.probe(...probe),
      },
      columns.cost.map((cost, column) => (column < columns.first ? goal.nodeSize(column) : cost)),
    );
  }

  get cutoff(): number {
    return this.shop.standing.cutoff(this.goal.measure);
  }

  /** Leaves the measure proven in the standing, unless it is stopped. */
  run(): Groundwork {
    const { standing, recorder } = this.shop;
    const { measure } = this.goal;
    const tree = new Tree(standing.bounds[measure]);
    let left: Groundwork | null = null;
    for (let node = tree.next(); node; node = tree.next()) {
      if (node.bound >= this.cutoff || !this.enter(node)) recorder.prune(this, node);
      else this.explore(node, tree);
      left ??= { columns: [...this.relaxation.inLp], cuts: this.relaxation.cuts };
      standing.raise(measure, tree.bound);
      standing.stopAtGap(measure);
    }
    return left ?? { columns: [], cuts: [] };
  }

  /** False if the node's fixings are at odds with what has been settled since. */
  private enter(node: TreeNode): boolean {
    if (this.rootBound && this.cutoff < this.settledFor) this.settle(this.rootBound);
    this.fixed.set(this.settled);
    for (const { edge: column, value } of fixingsOf(node)) {
      if (this.fixed[column] === 1 - value) return false;
      this.fixed[column] = value;
    }
    return this.ruleOutTooDear(node);
  }

  /** The LP would still buy a share of what the money left cannot buy. False if the money is overspent. */
  private ruleOutTooDear(node: TreeNode): boolean {
    const { fixed, relaxation } = this;
    const { cost, choices } = this.columns;
    const spent = relaxation.inLp.reduce((sum, at) => sum + (fixed[at] === 1 ? cost[at] : 0), 0);
    // A design sums its costs in another order.
    const left = choices.spare - spent * (1 - 64 * Number.EPSILON);
    const fixings = relaxation.live
      .filter((column) => fixed[column] === FREE && cost[column] > left)
      .map((column): Fixing => ({ edge: column, value: 0 }));
    this.shop.recorder.fix(this, node, fixings);
    for (const { edge: column } of fixings) fixed[column] = 0;
    return left >= 0;
  }

  private explore(node: TreeNode, tree: Tree): void {
    const { recorder, designer } = this.shop;
    const solved = this.cut(node);
    recorder.nodes++;
    if (solved === "closed") return recorder.prune(this, node);
    if (solved === "failed") return this.splitBlindly(node, tree);
    if (node.branch) this.branching.learn(node.branch, solved.value);
    else this.rootBound = solved;

    const { point, bound, value: objective, reducedCosts } = solved;
    if (point.fractional.length === 0) this.offerWhole(point.x);
    else if (!node.parent || recorder.nodes % NODES_PER_DESIGN === 0) {
      designer.build(this.edgesOf(this.relaxation.inLp), point);
    }
    if (bound >= this.cutoff) return recorder.prune(this, node);

    const inherited = this.fixingsBy(solved, this.relaxation.inLp, this.fixed);
    recorder.fix(this, node, inherited);
    const { x } = point;
    this.open = this.mostDecisive(point.fractional.filter((each) => this.fixed[each] === FREE));
    const column =
      this.open.size > 0
        ? this.branching.choose({ x, objective, reducedCosts }, this.cutoff)
        : this.leastSecure(x);
    if (column === undefined) return recorder.prune(this, node);
    const others = inherited.filter(({ edge }) => edge !== column);
    tree.split(node, { x, objective, bound }, column, others, this.cutoff);
  }

  /** Whole regions are decided first, then single prizes. An edge that is ruled out is soon replaced by its neighbour. */
  private mostDecisive(among: readonly number[]): Set<number> {
    const { columns } = this;
    const ofSites = among.filter((column) => column < columns.first);
    const ofRegions = ofSites.filter(
      (column) => columns.choices.carriers.has(column) || columns.membersOf(column).length > 1,
    );
    return new Set([ofRegions, ofSites, among].find((some) => some.length > 0));
  }

  /** Solves, prices and separates until the bound stalls. */
  private cut(node: TreeNode): Solved | "closed" | "failed" {
    const { relaxation, fixed } = this;
    const { deadline, standing, designer } = this.shop;
    const stall = node.parent ? STALL.other : STALL.root;
    const values: number[] = [];
    for (let mayCutOff = true, round = 1; ; round++) {
      deadline.checkTime();
      const status = relaxation.solve(
        fixed,
        mayCutOff ? this.cutoff : Infinity,
        deadline.secondsLeft(),
      );
      if (status === "timeLimit") continue;
      if (status === "infeasible") {
        const ray = relaxation.ray(fixed);
        if (ray.bound > 0) return "closed";
        if (relaxation.priceIn(ray, fixed, true)) continue;
      }
      if (status === "infeasible" || status === "failed") return "failed";

      const solved = { ...relaxation.solution(fixed), value: relaxation.value() };
      const { point, bound, value } = solved;
      if (!node.parent) standing.raise(this.goal.measure, bound);
      if (!node.parent && round % ROUNDS_PER_DESIGN === 0 && status !== "cutOff") {
        designer.build(this.edgesOf(relaxation.inLp), point);
      }
      if (bound >= this.cutoff) return "closed";
      const hasGrown = relaxation.priceIn(solved, fixed);
      if (status === "cutOff") {
        mayCutOff = hasGrown;
        continue;
      }
      if (!hasGrown) values.push(value);
      const gain = value - (values.at(-1 - stall.rounds) ?? -Infinity);
      const hasStalled = !hasGrown && gain < stall.share * Math.abs(this.cutoff - value);
      // An imprecise point may violate rows that the LP has, which would be added for ever.
      const rows = status === "optimal" ? this.separate(point) : [];
      const isFarOff = rows.some((row) => row instanceof CutRow && point.shortfall(row) > FAR_OFF);
      if (hasStalled && !isFarOff && point.fractional.length > 0) return solved;
      if (rows.length === 0 && !hasGrown) return solved;
      relaxation.addRows(rows);
    }
  }

  private separate(point: Point): Row[] {
    const { separators, recorder, columns } = this.shop;
    const found = this.relaxation.exchangeRows(point);
    if (found.length >= ENOUGH_ROWS) return found;
    for (const { name, separate, isReserve } of separators) {
      if (isReserve && found.length >= ENOUGH_ROWS) continue;
      const start = performance.now();
      const rows = separate(point, this.relaxation.rows).filter(
        (row) => point.shortfall(row) > VIOLATION / 2,
      );
      recorder.separated(columns, name, rows, (performance.now() - start) / 1000);
      for (const row of rows) found.push(row);
    }
    return found;
  }

  /** The columns that could not leave their bounds without the value reaching the cutoff. */
  private fixingsBy(
    { bound, reducedCosts }: Bound,
    among: readonly number[],
    fixed: Int8Array,
  ): Fixing[] {
    const room = this.cutoff - bound;
    return among
      .filter((column) => fixed[column] === FREE && Math.abs(reducedCosts[column]) > room)
      .map((column) => ({ edge: column, value: reducedCosts[column] > 0 ? 0 : 1 }));
  }

  private settle(root: Bound): void {
    const { relaxation, settled } = this;
    this.settledFor = this.cutoff;
    const fixings = this.fixingsBy(root, relaxation.live, settled);
    this.shop.recorder.fix(this, null, fixings);
    for (const { edge: column, value } of fixings) settled[column] = value;
    relaxation.addColumns(fixings.flatMap(({ edge, value }) => (value === 1 ? edge : [])));
    relaxation.keepOnly(relaxation.live.filter((column) => settled[column] !== 0));
  }

  private probe(fixing: Fixing, cutoff: number, iterations: number, basis: LpBasis): number {
    const { relaxation, fixed } = this;
    fixed[fixing.edge] = fixing.value;
    const status = relaxation.solve(fixed, cutoff, this.shop.deadline.secondsLeft(), iterations);
    const value = ESTIMATES.includes(status) ? relaxation.value() : Infinity;
    fixed[fixing.edge] = FREE;
    relaxation.lp.restoreBasis(basis);
    return value;
  }

  /**
   * For a whole point that the LP's tolerances leave open: the dearest edge that it has, or the heaviest
   * prize that it lacks. Once those are all fixed, no LP is needed to judge it.
   */
  private leastSecure(x: ArrayLike<number>): number | undefined {
    const { cost, weight } = this.columns;
    const stake = (column: number): number => (x[column] > 0.5 ? cost[column] : weight[column]);
    const free = this.relaxation.live.filter((column) => this.fixed[column] === FREE);
    if (free.length === 0) return undefined;
    const column = free.reduce((most, next) => (stake(next) > stake(most) ? next : most));
    this.relaxation.addColumns([column]);
    return column;
  }

  /** Where the LP has failed, the search goes on without it. */
  private splitBlindly(node: TreeNode, tree: Tree): void {
    this.relaxation.lp.forgetBasis();
    const x = Float64Array.from(this.fixed, (value) => Number(value === 1));
    this.offerWhole(x);
    const column = this.leastSecure(x);
    if (column === undefined) return this.shop.recorder.prune(this, node);
    tree.split(node, { x, objective: node.bound, bound: node.bound }, column, [], this.cutoff);
  }

  private offerWhole(x: Float64Array): void {
    const chosen = this.relaxation.inLp.filter((column) => x[column] > 0.5);
    const prizes = chosen.filter((column) => column < this.columns.first);
    this.shop.designer.offer(this.edgesOf(chosen), prizes);
  }

  private edgesOf(among: readonly number[]): number[] {
    const edges = among.map((column) => this.columns.edge[column]);
    return [...new Set(edges)].filter((edge) => edge >= 0);
  }
}
