/**
 * An upgrade of large stars to a hub can take the usual search hours, and the rows for forks a moment.
 * So where the usual search stalls on one, it is finished as a budget without a limit.
 */
import { blocksFrom } from "../../graph/blocks";
import { Graph } from "../../graph/graph";
import { deadlineIn, SearchStopped } from "../instance/deadline";
import type { Lp } from "../lp/highs-lp";
import { solve } from "../solve";
import type { Design, Outcome, Problem, SearchEvent, SearchOptions } from "../types";
import { RESOLUTION } from "./amounts";
import { solveBudgets } from "./solve-budgets";
import type { Purchases } from "./types";

type Stopped = Extract<Outcome, { status: "stopped" }>;

const LEAST_BRANCHES = 8;
/** The search under a budget holds every pair of nodes at once. */
const MOST_NODES = 1000;
/** The usual search has so many nodes of its tree to finish in. */
const PATIENCE = 20;
const CENT = 0.01;

/** The required edges reach every node, and a star of them hangs from one that can fail. */
export function isUpgradeOfStars(problem: Problem): boolean {
  const { root, hubs = [], paths, edges, connectivity, limits } = problem;
  if (root === undefined || root > MOST_NODES || connectivity !== "node" || limits) return false;
  const required = edges.filter((edge) => edge.required);
  const [us, vs] = (["u", "v"] as const).map((end) =>
    Int32Array.from(required, (edge) => edge[end]),
  );
  const { order, top } = blocksFrom(new Graph(root + 1, us, vs), root);
  const branches = new Int32Array(root);
  for (const node of top)
    if (node !== root && (hubs.length > 1 || node !== hubs[0])) branches[node]++;
  return (
    order.length > root &&
    paths.every((own) => own <= 2) &&
    branches.some((count) => count >= LEAST_BRANCHES)
  );
}

export function solveStars(
  problem: Problem,
  options: SearchOptions,
  createLp: () => Lp,
  patience = PATIENCE,
): Outcome {
  const deadline = deadlineIn(options.timeLimitSeconds);
  let cost = Infinity;
  let hasStalled = false;
  function onEvent(event: SearchEvent): void {
    options.onEvent?.(event);
    if (event.type === "design") cost = event.design.cost;
    if (event.type !== "bound" || event.statistics.nodes <= patience) return;
    // A budget tells fractional costs apart less finely, which must not come to real money.
    if (event.lowerBound >= cost || cost * RESOLUTION > CENT) return;
    hasStalled = true;
    throw new SearchStopped("gap");
  }
  const first = solve(problem, { ...options, onEvent }, createLp);
  if (first.status !== "stopped" || !hasStalled) return first;
  const timeLimitSeconds = Math.max(0, deadline.secondsLeft());
  return finish(problem, first, { ...options, timeLimitSeconds }, createLp);
}

function finish(
  problem: Problem,
  first: Stopped,
  options: SearchOptions,
  createLp: () => Lp,
): Outcome {
  const { root, hubs = [], paths, edges } = problem;
  const weights = paths.map((own, node) =>
    Number(own > 0 && node !== root && !hubs.includes(node)),
  );
  const needy = weights.filter(Boolean).length;
  const toRoot = edges.flatMap(({ u, v }, listed) => (v === root ? { u, v, listed } : []));
  let { best, lowerBound, statistics } = first;

  /** True once the best design is proven. */
  function take({ phases: [bought], statistics: own }: Purchases): boolean {
    statistics = { ...first.statistics, nodes: first.statistics.nodes + own.nodes };
    if (bought.weight < needy) return false;
    if (bought.cost < (best?.cost ?? Infinity)) {
      const design: Design = { edges: [...bought.edges, ...toRoot], cost: bought.cost };
      best = design;
      options.onEvent?.({ type: "design", design });
    }
    lowerBound = Math.min(best?.cost ?? Infinity, Math.max(lowerBound, bought.costBound));
    options.onEvent?.({ type: "bound", lowerBound, statistics });
    return bought.costBound >= bought.cost;
  }

  const prizes = { weights, entryCosts: paths.map(() => 0) };
  const onProgress = (soFar: () => Purchases): void => void take(soFar());
  const outcome = solveBudgets(
    problem,
    prizes,
    [Number.MAX_VALUE],
    { ...options, onProgress },
    createLp,
  );
  const isProven = outcome.status === "bought" && take(outcome);
  if (isProven && best) return { status: "optimal", design: best, statistics };
  const isClose = best !== null && best.cost - lowerBound <= (options.gap ?? 0) * best.cost;
  return { status: "stopped", reason: isClose ? "gap" : "time", best, lowerBound, statistics };
}
