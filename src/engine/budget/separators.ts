import type { Columns } from "./columns";
import { directedCuts, meshCuts } from "./cuts";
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

export function separatorsOf(
  columns: Columns,
  cuts: "all" | "basic",
  checkTime: () => void,
): Separator[] {
  const enforcing: Separator[] = [
    { name: "meshCuts", separate: (point) => meshCuts(point, checkTime) },
    { name: "directedCuts", separate: (point) => directedCuts(point, checkTime) },
  ];
  if (cuts === "basic") return enforcing;
  return [
    ...enforcing,
    { name: "forkCuts", separate: forkSeparator(columns, checkTime) },
    { name: "ends", separate: endSeparator(columns) },
    { name: "halfSums", separate: halfSumSeparator(columns), isReserve: true },
  ];
}
