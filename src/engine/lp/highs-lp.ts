/** The one file that knows HiGHS. */
import loadHighs, { type Basis, type Highs, type Model } from "highs";

/** An "imprecise" solve ended with a solution that is outside the tolerances. Its duals still give a bound. */
export type LpStatus =
  "optimal" | "imprecise" | "infeasible" | "cutOff" | "iterationLimit" | "timeLimit" | "failed";

/** Rows or columns: the entries of the i-th are `starts[i]` to `starts[i + 1]`. */
export interface SparseLines {
  readonly starts: number[];
  readonly indices: number[];
  readonly values: number[];
}

export interface LpLimits {
  readonly objective: number;
  readonly iterations: number;
  readonly seconds: number;
}

export interface LpSolution {
  readonly columnValues: Float64Array;
  readonly columnDuals: Float64Array;
  readonly rowValues: Float64Array;
  readonly rowDuals: Float64Array;
}

export type LpBasis = Basis;

export async function loadLpSolver(locateWasm?: () => string): Promise<() => Lp> {
  const highs = await loadHighs(locateWasm ? { locateFile: locateWasm } : {});
  return () => new Lp(highs);
}

/** Dearer by the iteration than Devex, but it halves their number in a deep tree. */
const STEEPEST_EDGE = 2;
const DEVEX = 1;
/** The wrapper refuses Infinity as the value of an option. */
const UNLIMITED = 1e30;
const NO_ITERATION_LIMIT = 2 ** 31 - 1;

/** A minimisation kept in one model, each solve starting from the last basis. */
export class Lp {
  rowCount = 0;
  columnCount = 0;
  private readonly model: Model;
  private readonly options = new Map<string, number>();

  constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      presolve: "off",
      solver: "simplex",
      simplex_scale_strategy: 0,
      simplex_dual_edge_weight_strategy: STEEPEST_EDGE,
    });
  }

  /** For many short solves: steepest-edge weights are worked out afresh whenever a basis is restored. */
  priceByDevex(): void {
    this.setOption("simplex_dual_edge_weight_strategy", DEVEX);
  }

  addColumns(cost: number[], lower: number[], upper: number[], entries: SparseLines): void {
    if (cost.length === 0) return;
    this.model.addCols({
      cost: new Float64Array(cost),
      lower: new Float64Array(lower),
      upper: new Float64Array(upper),
      matrix: { format: "csc", numRows: this.rowCount, numCols: cost.length, ...typed(entries) },
    });
    this.columnCount += cost.length;
  }

  addRows(lower: number[], upper: number[], entries: SparseLines): void {
    if (lower.length === 0) return;
    this.model.addRows({
      lower: new Float64Array(lower),
      upper: new Float64Array(upper),
      matrix: {
        format: "csr",
        numRows: lower.length,
        numCols: this.columnCount,
        ...typed(entries),
      },
    });
    this.rowCount += lower.length;
  }

  /** Here and below, indices ascend. */
  deleteRows(indices: number[]): void {
    if (indices.length > 0) this.model.deleteRows({ kind: "set", indices });
    this.rowCount -= indices.length;
  }

  deleteColumns(indices: number[]): void {
    if (indices.length > 0) this.model.deleteCols({ kind: "set", indices });
    this.columnCount -= indices.length;
  }

  setBounds(indices: number[], lower: number[], upper: number[]): void {
    if (indices.length > 0) this.model.changeColsBounds({ kind: "set", indices }, lower, upper);
  }

  setCosts(indices: number[], costs: number[]): void {
    if (indices.length > 0) this.model.changeColsCost({ kind: "set", indices }, costs);
  }

  solve({ objective, iterations, seconds }: LpLimits): LpStatus {
    this.setOption("objective_bound", objective);
    this.setOption("simplex_iteration_limit", Math.min(iterations, NO_ITERATION_LIMIT));
    // HiGHS holds the limit against the time of all runs together.
    this.setOption("time_limit", this.model.getRunTime() + Math.max(seconds, 1e-3));
    const { status } = this.model.raw.run();
    if (status === this.highs.constants.status.error) return "failed";
    const codes = this.highs.constants.modelStatus;
    switch (this.model.getModelStatus()) {
      case codes.optimal:
        return "optimal";
      case codes.infeasible:
        return "infeasible";
      case codes.objectiveBound:
        return "cutOff";
      case codes.iterationLimit:
        return "iterationLimit";
      case codes.timeLimit:
        return "timeLimit";
      case codes.unknown:
        return this.hasDuals() ? "imprecise" : "failed";
      default:
        return "failed";
    }
  }

  objective(): number {
    return this.model.getObjectiveValue();
  }

  solution(): LpSolution {
    const { colValue, colDual, rowValue, rowDual } = this.model.getSolution();
    return { columnValues: colValue, columnDuals: colDual, rowValues: rowValue, rowDuals: rowDual };
  }

  /** After "infeasible": multipliers of the rows whose sum no point within the bounds meets. */
  dualRay(): Float64Array | undefined {
    // HiGHS may solve again to find the ray, and fail. The raw call gives nothing then, and the other throws.
    return this.model.raw.getDualRay().value?.values;
  }

  basis(): LpBasis {
    // After a change the model keeps its basis, but gives it out only once it has been run.
    if (this.model.getModelStatus() === this.highs.constants.modelStatus.notSet) {
      this.solve({ objective: Infinity, iterations: 0, seconds: Infinity });
    }
    return this.model.getBasis();
  }

  basicColumns(): boolean[] {
    return this.areBasic(this.basis().colStatus);
  }

  basicRows(): boolean[] {
    return this.areBasic(this.basis().rowStatus);
  }

  restoreBasis(basis: LpBasis): void {
    this.model.setBasis(basis);
  }

  forgetBasis(): void {
    this.model.clearSolver();
  }

  dispose(): void {
    this.model.dispose();
  }

  private hasDuals(): boolean {
    return this.model.info.get("dual_solution_status") !== this.highs.constants.solutionStatus.none;
  }

  private areBasic(statuses: Int32Array): boolean[] {
    const { basic } = this.highs.constants.basisStatus;
    return [...statuses].map((status) => status === basic);
  }

  private setOption(name: string, value: number): void {
    if (this.options.get(name) !== value) this.model.options.set(name, Math.min(value, UNLIMITED));
    this.options.set(name, value);
  }
}

function typed({ starts, indices, values }: SparseLines): {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
} {
  return {
    starts: new Int32Array(starts),
    indices: new Int32Array(indices),
    values: new Float64Array(values),
  };
}
