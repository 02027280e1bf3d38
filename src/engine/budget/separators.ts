import { VIOLATION } from "../tolerances";
import type { Columns } from "./columns";
import { directedCuts, meshCuts, type Ways } from "./cuts";
import { forkSeparator } from "./fork-cuts";
import { halfSumSeparator } from "./half-sums";
import { endSeparator } from "./implications";
import type { Point } from "./point";
import type { Row } from "./rows";

export interface Separator {
  readonly name: string;
  /** It rests while the others find enough. */
  readonly isReserve?: true;
  /** `rows` are those of the LP. */
  readonly separate: (point: Point, rows: readonly Row[]) => Row[];
}

/** A graph with no more edges than this for each node is sparse, as streets are. */
const SPARSE = 3;
const CREEP = 1e-3;

/** In a sparse graph, a little room on every edge favours cuts of few edges. The exact search comes last. */
function shortestFirst(
  cutsOf: (point: Point, ways: Ways, checkTime: () => void) => Row[],
  { first, count, choices }: Columns,
  checkTime: () => void,
): Separator["separate"] {
  const exactly = (point: Point): Row[] =>
    cutsOf(point, { columns: point.support.columns, creep: 0 }, checkTime);
  if (choices.candidates.length > SPARSE * first) return exactly;
  const columns = Array.from({ length: count - first }, (_, at) => first + at);
  return (point) => {
    const found = cutsOf(point, { columns, creep: CREEP }, checkTime);
    return found.some((row) => point.shortfall(row) > VIOLATION) ? found : exactly(point);
  };
}

export function separatorsOf(
  columns: Columns,
  cuts: "all" | "basic",
  checkTime: () => void,
): Separator[] {
  const enforcing: Separator[] = [
    { name: "meshCuts", separate: shortestFirst(meshCuts, columns, checkTime) },
    { name: "directedCuts", separate: shortestFirst(directedCuts, columns, checkTime) },
  ];
  if (cuts === "basic") return enforcing;
  return [
    ...enforcing,
    { name: "forkCuts", separate: forkSeparator(columns, checkTime) },
    { name: "ends", separate: endSeparator(columns) },
    { name: "halfSums", separate: halfSumSeparator(columns), isReserve: true },
  ];
}
