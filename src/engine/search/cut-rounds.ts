import type { Inequality } from "../inequalities/inequality";
import { activity, type CutPool, type Row } from "../lp/rows";
import { separateBlossoms } from "../separation/blossoms";
import { separateCuts, separateNodeCuts } from "../separation/cuts";
import { separateFPartitions } from "../separation/f-partitions";
import { separateNodePartitions, separatePartitions } from "../separation/partitions";
import type { FractionalPoint, Separator } from "../separation/separator";
import {
  separateHingedSpPartitions,
  separateSpNodePartitions,
  separateSpPartitions,
} from "../separation/sp-partitions";
import { VIOLATION } from "../tolerances";
import { selectRows } from "./row-selection";

/** The classes in the order of section 7.1. The first two enforce the requirement. */
export const ENFORCING: readonly Separator[] = [separateCuts, separateNodeCuts];
export const STRENGTHENING: readonly Separator[] = [
  separateSpPartitions,
  separateSpNodePartitions,
  separateHingedSpPartitions,
  separateBlossoms,
  separateFPartitions,
  separatePartitions,
  separateNodePartitions,
];

/** Rows for each node: how many are worth an LP solve, and the most to add at once. */
const ENOUGH_ROWS = 0.05;
const MOST_ROWS = 0.5;
const LONGEST_REST = 4;

/** Finds the rows to add for each LP solution. */
export class CutRounds {
  /** A separator whose rows were not chosen sits out some rounds, more each time. */
  private readonly schedule = STRENGTHENING.map((separate) => ({ separate, rest: 0, wait: 0 }));

  constructor(
    private readonly pool: CutPool,
    private readonly strengthens: boolean,
    private readonly onNewRow: (inequality: Inequality) => void,
  ) {}

  /**
   * None only if the point satisfies (3) and (4). The paper goes on to a class only when the earlier
   * ones find nothing. An LP solve costs more than a search, so we go on until it is worth one.
   */
  rowsFor(point: FractionalPoint): Row[] {
    const { x, instance } = point;
    const { nodeCount } = instance.requirement;
    const violated = this.pool.violatedBy(x);
    const keys = new Set(violated.map(({ row }) => row.key));
    const foundBy = new Map<Row, Separator>();
    const run = (separate: Separator): void => {
      for (const inequality of separate(point)) {
        instance.checkTime();
        const row = this.pool.rowOf(inequality);
        const violation = inequality.rhs - activity(row, x);
        if (violation <= VIOLATION || keys.has(row.key)) continue;
        keys.add(row.key);
        foundBy.set(row, separate);
        violated.push({ row, violation });
      }
    };
    ENFORCING.forEach(run);
    const most = 20 + MOST_ROWS * nodeCount;
    let chosen = selectRows(violated, x, most);
    const goesOn =
      this.strengthens && !point.isIntegral && chosen.length < 5 + ENOUGH_ROWS * nodeCount;
    if (goesOn) {
      const due = this.schedule.filter((turn) => turn.wait-- <= 0);
      for (const { separate } of due) run(separate);
      chosen = selectRows(violated, x, most);
      const useful = new Set(chosen.map((row) => foundBy.get(row)));
      for (const turn of due) {
        turn.rest = useful.has(turn.separate) ? 0 : Math.min(LONGEST_REST, 1.5 * turn.rest + 0.5);
        turn.wait = Math.floor(turn.rest);
      }
    }
    for (const row of chosen.filter((own) => foundBy.has(own))) {
      this.pool.keep(row);
      this.onNewRow(row.inequality);
    }
    return chosen;
  }
}
