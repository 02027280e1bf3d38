/** Bounds, designs and rows without the simplex method, until little of the graph is left. */
import type { ArcSearch, Point } from "./arc-search";
import { dualAscent } from "./dual-ascent";
import { type ArcRow, boundFrom } from "./rows";
import { SmoothLp } from "./smooth-lp";

const STEPS = 20;
const LEAST_VIOLATION = 0.02;
/** Less of a column than this is noise. */
const BLUR = 0.003;
/** The simplex method is the quicker on so few edges. */
const FEW_EDGES = 100;
/** It ends once so many rounds have closed less than this share of the gap. */
const STALL = { window: 8, leastGain: 0.05 };

/** The rows that hold up the bound, on the graph as the search then has it. */
export function firstStage(search: ArcSearch): ArcRow[] {
  const { progress, instance } = search;
  const first = search.round(new Float64Array(search.graph.cost.length));
  const lp = new SmoothLp(search.graph.cost, search.designCost / first.length || 1, search.random);
  for (const { row, price } of dualAscent(search.graph, instance.checkTime)) {
    if (lp.add(row, price)) progress.recorder.arcRow(search.graph, row, progress.cutoff);
  }
  const gaps: number[] = [];
  for (let round = 0; ; round++) {
    instance.checkTime();
    const bound = boundFrom(lp.prices, search.graph.cost, search.fixed);
    const guide =
      round > 0 ? lp.y : bound.reducedCosts.map((cost) => (cost <= bound.allowance ? 0.5 : 0));
    const point: Point = { ...bound, y: guide.map((value) => (value < BLUR ? 0 : value)) };
    search.raiseRootBound(bound.bound);
    if (!progress.isClosed) search.round(point.y);
    if (progress.isClosed) return [];
    search.ruleOut(point);

    const gap = Math.min(progress.cost, 1.05 * progress.rootBound) - progress.rootBound;
    const gain = progress.rootBound - (gaps.at(-STALL.window) ?? -Infinity);
    gaps.push(progress.rootBound);
    const live = search.liveEdges().reduce((sum, isLive) => sum + isLive, 0);
    const isLast = live <= FEW_EDGES || gain <= STALL.leastGain * gap;
    if (round > 0 && !isLast) {
      for (const row of search.separate(point, { rows: [], leastViolation: LEAST_VIOLATION }))
        lp.add(row);
    }
    if (isLast || live < 0.85 * search.graph.edgeCount) {
      const columnOf = search.shrink();
      lp.moveTo(search.graph.cost, columnOf);
    }
    if (isLast) return lp.prices.map(({ row }) => row);
    lp.solve(search.fixed, STEPS);
  }
}
