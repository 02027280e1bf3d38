import type { Requirement } from "../instance/requirement";
import { activity, type CutPool, type Row } from "../lp/rows";
import type { FractionalPoint, Separator } from "../separation/separator";
import { VIOLATION } from "../tolerances";
import type { Recorder } from "./recorder";
import { selectRows } from "./row-selection";

/** Rows for each node: how many are worth an LP solve, and the most to add at once. */
const ENOUGH_ROWS = 0.05;
const MOST_ROWS = 0.5;
const LONGEST_REST = 4;

/** Finds the rows to add for each LP solution. */
export class CutRounds {
  /** A separator whose rows were not chosen sits out some rounds, more each time. */
  private readonly schedule: { separator: Separator; rest: number; wait: number }[];
  private readonly vital: readonly Separator[];

  constructor(
    private readonly pool: CutPool,
    private readonly recorder: Recorder,
    private readonly enforcing: readonly Separator[],
    strengthening: readonly Separator[],
    requirement: Requirement,
  ) {
    this.vital = strengthening.filter(({ isVital }) => isVital?.(requirement));
    this.schedule = strengthening
      .filter((separator) => !this.vital.includes(separator))
      .map((separator) => ({ separator, rest: 0, wait: 0 }));
  }

  /**
   * None only if the point satisfies the constraints. The paper goes on to a class only when the earlier
   * ones find nothing. An LP solve costs more than a search, so we go on until it is worth one.
   */
  rowsFor(point: FractionalPoint): Row[] {
    const { x, instance } = point;
    const { nodeCount } = instance.requirement;
    const violated = this.pool.violatedBy(x);
    const keys = new Set(violated.map(({ row }) => row.key));
    const foundBy = new Map<Row, Separator>();
    const run = (separator: Separator): void => {
      const start = performance.now();
      for (const inequality of separator.separate(point)) {
        instance.checkTime();
        const row = this.pool.rowOf(inequality);
        const violation = inequality.rhs - activity(row, x);
        if (violation <= VIOLATION || keys.has(row.key)) continue;
        keys.add(row.key);
        foundBy.set(row, separator);
        violated.push({ row, violation });
      }
      this.recorder.call(separator.name, (performance.now() - start) / 1000);
    };
    this.enforcing.forEach(run);
    const enforced = violated.length;
    this.vital.forEach(run);
    const vitalRows = violated.slice(enforced);
    const most = 20 + MOST_ROWS * nodeCount;
    let chosen = selectRows(violated, x, most);
    const goesOn =
      this.schedule.length > 0 && !point.isIntegral && chosen.length < 5 + ENOUGH_ROWS * nodeCount;
    if (goesOn) {
      const due = this.schedule.filter((turn) => turn.wait-- <= 0);
      for (const { separator } of due) run(separator);
      chosen = selectRows(violated, x, most);
      const useful = new Set(chosen.map((row) => foundBy.get(row)));
      for (const turn of due) {
        turn.rest = useful.has(turn.separator) ? 0 : Math.min(LONGEST_REST, 1.5 * turn.rest + 0.5);
        turn.wait = Math.floor(turn.rest);
      }
    }
    // A row that counts all edges is shallow by its angle, yet may raise the bound by whole edges.
    const widest = vitalRows
      .sort((a, b) => b.violation - a.violation || b.row.edges.length - a.row.edges.length)
      .at(0);
    if (widest && !chosen.includes(widest.row)) chosen.push(widest.row);
    for (const row of chosen) {
      const separator = foundBy.get(row);
      if (!separator) continue;
      this.pool.keep(row);
      this.recorder.row(row.inequality, separator.name);
    }
    return chosen;
  }
}
