import { type RefObject, useEffect, useEffectEvent } from "react";
import type { Rows } from "../use-rows";
import type { Cursor } from "./use-cursor";

/** A sort or a filter shows the top of the table. A move of the cursor shows where it went. */
export function useScrolling(
  grid: RefObject<HTMLElement | null>,
  { ids, query: { filter, sorting } }: Rows,
  { corner }: Cursor,
  showRow: (position: number) => void,
): void {
  useEffect(() => {
    grid.current?.scrollTo({ top: 0 });
  }, [grid, filter, sorting]);

  const showCorner = useEffectEvent(() => {
    const header = grid.current?.querySelectorAll("[role=columnheader]")[corner.column + 1];
    header?.scrollIntoView({ block: "nearest", inline: "nearest" });
    showRow(corner.position);
  });
  const cornerId = ids.at(corner.position);
  useEffect(() => showCorner(), [cornerId, corner.column]);
}
