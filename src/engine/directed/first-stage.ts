/** Bounds, designs and rows without the simplex method, until little of the graph is left. */
import { Progress } from "../search/progress";
import { ArcSearch } from "./arc-search";
import { dualAscent, thinned } from "./dual-ascent";
import { shrunk } from "./reductions";
import { type ArcRow, boundFrom } from "./rows";
import { SmoothLp } from "./smooth-lp";

const STEPS = 10;
const SEPARATION = { rows: [], leastViolation: 0.02, creep: 0.003 };
/** Less of a column than this is noise. */
const BLUR = 0.01;
/** The simplex method is the quicker on so few edges. */
const FEW_EDGES = 200;
/** It ends once so many rounds have closed less than this share of the gap. */
const STALL = { window: 5, leastGain: 0.05 };
/**
 * Every so many rounds, the last designs and the edges of which the point has a good share are
 * searched by themselves, if they are a small part of the graph.
 */
const RECOMBINING = { every: 8, designs: 6, share: 0.2, part: 0.3, rounds: 20 };

/** The rows that hold up the bound, on the graph as the search then has it. */
export function firstStage(search: ArcSearch, isPart = false): ArcRow[] {
  const { progress, instance } = search;
  const first = search.round(new Float64Array(search.graph.cost.length));
  const lp = new SmoothLp(search.graph.cost, search.designCost / first.length || 1, search.random);
  const ascent = dualAscent(search.graph, instance.checkTime);
  for (const { row } of ascent) progress.recorder.arcRow(search.graph, row, progress.cutoff);
  for (const { row, price } of thinned(ascent)) lp.add(row, price);
  const bounds: number[] = [];
  const designs: number[][] = [];
  for (let round = 0; ; round++) {
    instance.checkTime();
    const bound = boundFrom(round > 0 ? lp.prices : ascent, search.graph.cost, search.fixed);
    const guide =
      round > 0 ? lp.y : bound.reducedCosts.map((cost) => (cost <= bound.allowance ? 0.5 : 0));
    const y = guide.map((value) => (value < BLUR ? 0 : value));
    search.raiseRootBound(bound.bound);
    if (progress.isClosed) return [];
    const design = search.round(y);
    designs.push(search.side.inCore(search.graph, design));
    if (!isPart && design.length > 0 && (round + 1) % RECOMBINING.every === 0)
      recombine(search, y, designs.splice(0).slice(-RECOMBINING.designs));
    if (progress.isClosed) return [];
    search.ruleOut(bound);

    // The ascent's bound is ahead of the LP's for a while, and catching up with it is no stall.
    if (round > 0) bounds.push(Math.max(bound.bound, bounds.at(-1) ?? 0));
    const live = search.liveEdges().reduce((sum, isLive) => sum + isLive, 0);
    const isLast =
      live <= FEW_EDGES ||
      hasStalled(bounds, progress.cost) ||
      (isPart && round >= RECOMBINING.rounds);
    if (round > 0 && !isLast) for (const row of search.separate(y, SEPARATION)) lp.add(row);
    if (isLast || live < 0.85 * search.graph.edgeCount) {
      const columnOf = search.shrink();
      lp.moveTo(search.graph.cost, columnOf);
    }
    if (isLast) return lp.prices.map(({ row }) => row);
    lp.solve(search.fixed, STEPS);
  }
}

function hasStalled(bounds: readonly number[], cost: number): boolean {
  if (bounds.length <= STALL.window) return false;
  const [earlier, latest] = [bounds[bounds.length - 1 - STALL.window], bounds[bounds.length - 1]];
  return latest - earlier <= STALL.leastGain * (Math.min(cost, 1.05 * latest) - latest);
}

/** The last of `designs` must lie in the graph. The bounds of a part are not the whole's, so it has its own. */
function recombine(search: ArcSearch, y: Float64Array, designs: readonly number[][]): void {
  const { instance, progress, graph, side } = search;
  const used = new Set([progress.edges ?? [], ...designs].flat());
  const kept = Uint8Array.from(graph.chains, ({ edges }, chain) =>
    Number(graph.share(y, chain) > RECOMBINING.share || edges.every((edge) => used.has(edge))),
  );
  const part = shrunk(graph, kept).graph;
  if (part.edgeCount > RECOMBINING.part * graph.edgeCount) return;
  const own: Progress = new Progress(instance, progress.constraints, {
    onEvent: ({ type }) => type === "design" && own.edges && progress.accept(own.edges),
  });
  if (progress.edges) own.accept(progress.edges);
  firstStage(new ArcSearch(instance, own, part, side), true);
}
