/** Branch-and-Cut on what the first stage has left. */
import { type Fixing, FREE } from "../lp/domain";
import type { Lp } from "../lp/highs-lp";
import { Branching, ESTIMATES, type Prober } from "../search/branching";
import { fixingsOf, Tree, type TreeNode } from "../search/tree";
import { isFractional, VIOLATION } from "../tolerances";
import type { ArcSearch, Point } from "./arc-search";
import { type ArcBound, type ArcRow, boundFrom, exactBoundFrom, type PricedRow } from "./rows";
import { columnsToRuleOut } from "./ruling-out";
import { SimplexLp } from "./simplex-lp";

const LP_ATTEMPTS = 3;
const CREEP = 0.001;
/** A fractional point is cut until so many rounds have closed less than this share of the gap. */
const ROOT_EFFORT = { window: 5, leastGain: 0.05 };
const TREE_EFFORT = { window: 1, leastGain: 0.1 };

export class SecondStage {
  /** The last solution of the root. */
  root: Point | null = null;
  private readonly lp: SimplexLp;
  /** By column, in the current node of the tree. */
  private readonly fixed: Int8Array;

  constructor(
    private readonly search: ArcSearch,
    lp: Lp,
    rows: readonly ArcRow[],
  ) {
    this.lp = new SimplexLp(
      lp,
      search.graph.cost,
      search.fixed,
      Math.min(search.progress.cost, search.designCost),
    );
    this.lp.add(rows);
    this.fixed = search.fixed.slice();
  }

  run(onRoot: () => void): void {
    const { progress, graph } = this.search;
    const tree = new Tree(progress.lowerBound);
    const branching = new Branching(this.prober(), graph.cost);
    for (let node = tree.next(); node; node = tree.next()) {
      if (!progress.isClosed) progress.raiseBound(Math.min(node.bound, tree.bound));
      const isOpen = node.bound < progress.cutoff && this.enter(node);
      if (isOpen && node.branch) progress.nodes++;
      const point = isOpen ? this.cut(node.branch === null) : null;
      if (!node.branch) onRoot();
      else if (isOpen) branching.learn(node.branch, point?.bound ?? progress.cutoff);
      if (!point) {
        progress.recorder.arcs({ type: "prune" }, graph, node, progress.cutoff);
        continue;
      }
      const split = { ...point, x: point.y, objective: point.bound };
      const column = branching.choose(split, progress.cutoff);
      const fixings = this.localFixings(point);
      progress.recorder.arcs({ type: "fixings", fixings }, graph, node, progress.cutoff);
      tree.split(node, split, column, fixings, progress.cutoff);
    }
  }

  /** False if the node needs a column that has been ruled out since. */
  private enter(node: TreeNode): boolean {
    this.fixed.set(this.search.fixed);
    for (const { edge: column, value } of fixingsOf(node)) {
      if (this.fixed[column] === 1 - value) return false;
      this.fixed[column] = value;
    }
    return true;
  }

  /** The node's last LP solution, or null once it is proven to hold no better design. */
  private cut(isRoot: boolean): Point | null {
    const { search, lp } = this;
    const { progress } = search;
    const { window, leastGain } = isRoot ? ROOT_EFFORT : TREE_EFFORT;
    const bounds: number[] = [];
    for (;;) {
      const solved = this.solveLp(isRoot);
      if (!solved) return null;
      const { point, prices } = solved;
      const isWhole = !point.y.some(isFractional);
      if (isRoot) search.raiseRootBound((this.root = point).bound);
      if (isWhole) search.offerWhole(point.y);
      else if (isRoot || bounds.length === 0) search.round(point.y);
      if (this.closes(point, prices)) return null;

      const gain = point.bound - (bounds.at(-window) ?? -Infinity);
      const gap = Math.min(progress.cutoff, 1.05 * point.bound) - point.bound;
      bounds.push(point.bound);
      if (!isWhole && gain <= leastGain * gap) return point;
      const pooled = lp.exchangeRows(point.y);
      const creep = isWhole ? 0 : CREEP;
      const rows = search.separate(
        point.y,
        { rows: lp.rows, leastViolation: VIOLATION, creep },
        pooled,
      );
      if (rows.length === 0) return point;
      lp.add(rows);
    }
  }

  private solveLp(isRoot: boolean): { point: Point; prices: PricedRow[] } | null {
    const { lp, fixed } = this;
    const { graph, instance, progress } = this.search;
    for (let attempt = 1; ;) {
      instance.checkTime();
      const status = lp.solve(
        fixed,
        isRoot || attempt > 1 ? Infinity : progress.cutoff,
        instance.secondsLeft(),
      );
      if (status === "timeLimit") continue;
      if (status === "infeasible") {
        if (this.isEmpty(lp.ray()) || lp.rows.some((row) => this.isEmpty([{ row, price: 1 }])))
          return null;
      } else if (status !== "failed") {
        const { y, prices } = lp.solution();
        const point = { y, ...boundFrom(prices, graph.cost, fixed) };
        if (status !== "cutOff") return { point, prices };
        if (this.closes(point, prices)) return null;
      }
      if (attempt++ === LP_ATTEMPTS)
        throw new Error(`The LP solver gave no usable answer (${status}).`);
      if (status !== "cutOff") lp.lp.forgetBasis();
    }
  }

  /** Whether no point within the fixings meets the sum of these rows. */
  private isEmpty(ray: readonly PricedRow[]): boolean {
    const { bound, allowance } = boundFrom(ray, new Float64Array(this.fixed.length), this.fixed);
    return bound > 1e3 * allowance;
  }

  private closes({ bound, allowance }: ArcBound, prices: readonly PricedRow[]): boolean {
    const { progress, graph } = this.search;
    if (bound >= progress.cutoff) return true;
    return (
      bound + 2 * allowance >= progress.cutoff &&
      exactBoundFrom(prices, graph.cost, this.fixed, allowance) >= progress.cutoff
    );
  }

  private localFixings(point: Point): Fixing[] {
    const { graph, progress } = this.search;
    const { bound, reducedCosts } = point;
    const isNeeded = (column: number): boolean =>
      this.fixed[column] === FREE && bound - reducedCosts[column] >= progress.cutoff;
    return [
      ...columnsToRuleOut(graph, point, this.fixed, progress.cutoff).map((edge): Fixing => ({
        edge,
        value: 0,
      })),
      ...[...reducedCosts.keys()].filter(isNeeded).map((edge): Fixing => ({ edge, value: 1 })),
    ];
  }

  private prober(): Prober {
    const { lp, fixed } = this;
    return {
      isFree: (column) => fixed[column] === FREE,
      basis: () => lp.lp.basis(),
      probe: ({ edge, value }, cutoff, iterations, basis) => {
        fixed[edge] = value;
        const status = lp.solve(fixed, cutoff, this.search.instance.secondsLeft(), iterations);
        fixed[edge] = FREE;
        const reached = ESTIMATES.includes(status) ? lp.objective() : Infinity;
        lp.lp.restoreBasis(basis);
        return reached;
      },
    };
  }
}
