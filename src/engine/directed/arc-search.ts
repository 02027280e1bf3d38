/** What the two stages of the directed search share: the graph as it shrinks, and each step on it. */
import type { Instance } from "../instance/instance";
import { type Fixing, FREE } from "../lp/domain";
import { seededRandom } from "../random";
import type { Progress } from "../search/progress";
import type { ArcGraph } from "./arc-graph";
import { buildDesign, hasPaths, marksOf, withoutSparePaths } from "./designs";
import { shrunk } from "./reductions";
import { type ArcBound, type ArcRow, keyOf, shortfall } from "./rows";
import { columnsToRuleOut } from "./ruling-out";
import { ARC_SEPARATORS, type ArcPoint, type ArcSeparator } from "./separators";
import type { SideConstraints } from "./side-constraints";

/** With this many rows in hand, the separators in reserve rest. */
const ENOUGH_ROWS = 20;
/** With this many, the slow ones run once in so many rounds. */
const PLENTY = { rows: 50, rounds: 3 };

export interface Point extends ArcBound {
  readonly y: Float64Array;
}

export class ArcSearch {
  readonly random = seededRandom(1);
  /** By column, for the whole search. */
  fixed: Int8Array;
  /** The cost of some design's worth of edges, for a sense of scale. */
  designCost = 0;
  private readonly separators: readonly ArcSeparator[];
  private separations = 0;

  constructor(
    readonly instance: Instance,
    readonly progress: Progress,
    public graph: ArcGraph,
    readonly side: SideConstraints,
  ) {
    this.fixed = new Int8Array(graph.cost.length).fill(FREE);
    const all = [...ARC_SEPARATORS, ...side.separators];
    this.separators = [
      ...all.filter((own) => !own.isReserve),
      ...all.filter((own) => own.isReserve),
    ];
    progress.recorder.arcs({ type: "reduction" }, graph, null, progress.cutoff);
  }

  /** Builds a design on costs that are lowered by as much as the point has of each column. */
  round(y: Float64Array): number[] {
    const { graph, side, progress } = this;
    const design = buildDesign(graph, y, this.random, this.instance.checkTime);
    if (!design) return [];
    this.designCost = graph.costOf(design);
    if (this.designCost >= progress.cutoff) return design;
    const edges = side.inCore(graph, design);
    if (!this.offer(edges)) this.offer(side.mended(edges, side.spread(graph, y)));
    return design;
  }

  /** Takes a whole point as a design, if it is one. */
  offerWhole(y: Float64Array): void {
    const { graph } = this;
    const built = [...graph.chains.keys()].filter((edge) => graph.share(y, edge) > 0.5);
    const design = withoutSparePaths(graph, built, () => false, this.instance.checkTime);
    if (hasPaths(graph, marksOf(graph, design))) this.offer(this.side.inCore(graph, design));
  }

  /** `bound` must be one of the whole search. */
  ruleOut(bound: ArcBound): void {
    const { graph, progress } = this;
    const fixings = columnsToRuleOut(graph, bound, this.fixed, progress.cutoff).map(
      (edge): Fixing => ({ edge, value: 0 }),
    );
    progress.recorder.arcs({ type: "fixings", fixings }, graph, null, progress.cutoff);
    for (const { edge } of fixings) this.fixed[edge] = 0;
  }

  /** 1 for each edge that has a column left. */
  liveEdges(): Uint8Array {
    const live = new Uint8Array(this.graph.edgeCount);
    this.fixed.forEach((value, column) => value === FREE && (live[this.graph.edgeOf(column)] = 1));
    return live;
  }

  /** Goes on with what is left of the graph. It gives each earlier column's new number, or -1. */
  shrink(): Int32Array {
    const { graph, columnOf } = shrunk(this.graph, this.liveEdges());
    const fixed = new Int8Array(graph.cost.length).fill(FREE);
    columnOf.forEach((column, old) => column >= 0 && this.fixed[old] === 0 && (fixed[column] = 0));
    [this.graph, this.fixed] = [graph, fixed];
    this.progress.recorder.arcs({ type: "reduction" }, graph, null, this.progress.cutoff);
    return columnOf.map((column) => (fixed[column] === FREE ? column : -1));
  }

  /** Adds to `found` the rows that the point violates. */
  separate(
    y: Float64Array,
    lp: Pick<ArcPoint, "rows" | "leastViolation" | "creep">,
    found: ArcRow[] = [],
  ): ArcRow[] {
    const { graph, fixed, progress, random } = this;
    const point = { ...lp, graph, y, fixed, random, checkTime: this.instance.checkTime };
    const isTurnOfSlow = this.separations++ % PLENTY.rounds === 0;
    const keys = new Set(found.map(keyOf));
    for (const { name, separate, isReserve, isSlow } of this.separators) {
      if (isReserve && found.length >= ENOUGH_ROWS) continue;
      if (isSlow && !isTurnOfSlow && found.length >= PLENTY.rows) continue;
      const start = performance.now();
      const rows = separate(point);
      progress.recorder.call(name, (performance.now() - start) / 1000);
      for (const row of rows) {
        if (shortfall(row, y) <= lp.leastViolation || keys.has(keyOf(row))) continue;
        keys.add(keyOf(row));
        found.push(row);
        progress.recorder.arcRow(graph, row, progress.cutoff, name);
      }
    }
    return found;
  }

  raiseRootBound(bound: number): void {
    this.progress.rootBound = Math.max(this.progress.rootBound, bound);
    this.progress.raiseBound(bound);
  }

  private offer(edges: readonly number[]): boolean {
    if (!this.side.holdFor(edges)) return false;
    this.progress.accept(edges);
    return true;
  }
}
