import type { Deadline } from "../instance/deadline";
import type { Lp } from "../lp/highs-lp";
import { Columns } from "./columns";
import { Designer } from "./designs";
import { type Solve, tryEverything } from "./everything";
import { NO_FORK } from "./forks";
import { goalOf } from "./goals";
import { fixedImplications } from "./implications";
import type { BudgetRecorder } from "./recorder";
import { clusterRows, portRow } from "./rows";
import { type Groundwork, Search } from "./search";
import { separatorsOf } from "./separators";
import type { Standing } from "./standing";
import type { BudgetOptions } from "./types";

export interface Tools {
  readonly createLp: () => Lp;
  readonly solve: Solve;
  readonly recorder: BudgetRecorder;
  readonly options: BudgetOptions;
}

/** The LP starts with so many of each node's cheapest columns, and the first design looks at so many. */
const FIRST_COLUMNS = 4;
const FIRST_DESIGN_COLUMNS = 40;

/** Leaves the best design in the standing, proven unless it throws `SearchStopped`. */
export function searchPhase(standing: Standing, deadline: Deadline, tools: Tools): void {
  const { choices } = standing;
  const { createLp, solve, recorder, options } = tools;
  if (standing.isProven("lost") && standing.isProven("cost")) return;
  const { cuts = "all", gap } = options;
  const columns = new Columns(choices);
  const designer = new Designer(standing, deadline.checkTime);
  const near = cheapestColumns(columns, FIRST_DESIGN_COLUMNS).map((column) => columns.edge[column]);
  designer.build([...new Set(near)]);
  // With forks, the rows here are the stronger, even for protecting everything.
  if (columns.fork.every((fork) => fork === NO_FORK)) {
    const timeLimitSeconds = deadline.secondsLeft() / (standing.best.lost === 0 ? 1 : 2);
    tryEverything(standing, solve, { cuts, gap, timeLimitSeconds });
  }

  const limited = [...choices.portsLeft.keys()].filter((at) => choices.portsLeft[at] < Infinity);
  const rows = [
    ...limited.map((node) => portRow(columns, node)),
    ...fixedImplications(columns),
    ...columns.clusters.flatMap(clusterRows),
  ];
  recorder.rows(columns, rows);
  const separators = separatorsOf(columns, cuts, deadline.checkTime);
  const shop = { columns, standing, designer, separators, recorder, deadline };
  let groundwork: Groundwork = { columns: cheapestColumns(columns, FIRST_COLUMNS), cuts: [] };
  for (const measure of ["lost", "cost"] as const) {
    if (standing.isProven(measure)) continue;
    standing.stopAtGap(measure);
    const lp = createLp();
    try {
      groundwork = new Search(shop, goalOf(measure, columns, standing, rows), lp, groundwork).run();
    } finally {
      lp.dispose();
    }
  }
}

/** The edges' columns are in the order of their costs. */
function cheapestColumns({ first, count, tail, head }: Columns, each: number): number[] {
  const taken = new Int32Array(first);
  const cheapest: number[] = [];
  for (let column = first; column < count; column++) {
    if (Math.min(taken[tail[column]]++, taken[head[column]]++) < each) cheapest.push(column);
  }
  return cheapest;
}
