/** A phase is two searches: for the most weight within the money, then for the least money for that weight. */
import type { Columns } from "./columns";
import type { Objective } from "./relaxation";
import { knapsackRow, type Row } from "./rows";
import type { Measure, Standing } from "./standing";
import { roundingIn } from "../tolerances";

export interface Goal {
  readonly measure: Measure;
  readonly objective: Objective;
  /** The rows that never leave the LP. */
  readonly rows: readonly Row[];
  /** A prize's weight in money, to compare it with edges when branching. */
  readonly nodeSize: (node: number) => number;
}

/** A knapsack row is scaled so that its limit is about this much. */
const SCALED_LIMIT = 2 ** 8;

const scaleFor = (limit: number): number => 2 ** Math.round(Math.log2(SCALED_LIMIT / (limit || 1)));

export function goalOf(
  measure: Measure,
  columns: Columns,
  { best }: Standing,
  rows: readonly Row[],
): Goal {
  const { choices, cost, weight } = columns;
  const total = choices.totalWeight;
  const money = Math.min(choices.spare, cost.reduce((sum, own) => sum + own, 0) * (1 + 1e-9));
  const nodeSize = (node: number): number =>
    (choices.weightOf(columns.membersOf(node)) / total) * money;
  if (measure === "lost") {
    const objective = { cost: weight.map((own) => -own), offset: total, size: total };
    const within = knapsackRow(columns, cost, money, -scaleFor(money));
    return { measure, objective, rows: [within, ...rows], nodeSize };
  }
  const won = choices.weightOf(best.won);
  const asMuch = knapsackRow(columns, weight, won - roundingIn(won), scaleFor(won));
  const objective = { cost, offset: 0, size: best.cost };
  return { measure, objective, rows: [asMuch, ...rows], nodeSize };
}
