/** How the search under limits shares its work among the LP, new rows and the heuristics. */
import type { Instance } from "../instance/instance";
import { DenseRelaxation } from "../lp/dense-relaxation";
import type { Lp } from "../lp/highs-lp";
import { NODE_EFFORT, type Tactics } from "../search/branch-and-cut";
import type { Heuristic } from "../search/heuristics";
import { usualTactics } from "../search/prove";

export interface LimitHeuristics {
  /** Makes a design of a point, by edge of the core. */
  readonly round: (x: Float64Array) => void;
  /** Does about this much work if the gap at this objective is a usual one, and more if it is wider. */
  readonly anneal: (work: number, objective: number) => void;
}

/** Past this many nodes, the tableau is no quicker than the sparse factors of HiGHS. */
const MOST_DENSE_NODES = 60;
/** The annealing's work after each node that HiGHS solves, for each edge of the first design. */
const WORK_PER_NODE = 1500;
/** In the tableau's work: how much goes by between two rounds of cuts, for each edge of the core. */
const CUT_INTERVAL = 40_000;
/** The annealing's work for each unit of the tableau's, and the least that is worth a slice. */
const ANNEALING_SHARE = 0.004;
const LEAST_SLICE = 20_000;

export const suitsTableau = ({ requirement }: Instance): boolean =>
  requirement.nodeCount <= MOST_DENSE_NODES;

const every = (interval: number, run: Heuristic["run"]): Heuristic => ({
  interval,
  leavesNode: false,
  run,
});

/** A node costs far less than a round of cuts, so most nodes make do with the rows that are at hand. */
export function tableauTactics({ core }: Instance, { round, anneal }: LimitHeuristics): Tactics {
  let lp = { work: 0 };
  let [annealedAt, nextCutAt] = [0, 0];
  return {
    relax: (...parts) => (lp = new DenseRelaxation(...parts)),
    heuristics: [
      every(200, ({ x }) => round(x)),
      every(1, ({ objective }) => {
        const earned = ANNEALING_SHARE * (lp.work - annealedAt);
        if (earned < LEAST_SLICE) return;
        annealedAt = lp.work;
        anneal(earned, objective);
      }),
    ],
    nextEffort() {
      const isDue = lp.work >= nextCutAt;
      if (isDue) nextCutAt = lp.work + CUT_INTERVAL * core.size;
      return { ...NODE_EFFORT, mostRounds: isDue ? 1 : 0 };
    },
  };
}

export const highsTactics = (
  designSize: number,
  { round, anneal }: LimitHeuristics,
  createLp: () => Lp,
): Tactics =>
  usualTactics(
    [
      every(20, ({ x }) => round(x)),
      every(1, ({ objective }) => anneal(WORK_PER_NODE * designSize, objective)),
    ],
    createLp,
  );
