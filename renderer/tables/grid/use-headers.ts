import {
  functionalUpdate,
  getCoreRowModel,
  type Header,
  useReactTable,
} from "@tanstack/react-table";
import { useMemo } from "react";
import type { Sheet } from "../sheets/sheet";
import { changeView, useTables } from "../tables-store";

export type GridHeader = Header<number, unknown>;

/** The library would make an object of every row on every edit, so it gets the headers and no rows. */
const NO_ROWS: number[] = [];

/** One header for each column, with its sorting and its width. */
export function useHeaders({ kind, columns }: Sheet): GridHeader[] {
  const sorting = useTables((tables) => tables[kind].sorting);
  const widths = useTables((tables) => tables[kind].widths);
  const definitions = useMemo(
    () =>
      columns.map(({ id, width, value }) => ({ id, size: width, minSize: 56, accessorFn: value })),
    [columns],
  );
  const table = useReactTable({
    data: NO_ROWS,
    columns: definitions,
    getCoreRowModel: getCoreRowModel(),
    manualSorting: true,
    sortDescFirst: false,
    columnResizeMode: "onChange",
    state: { sorting: [...sorting], columnSizing: widths },
    onSortingChange: (update) =>
      changeView(kind, { sorting: functionalUpdate(update, [...sorting]) }),
    onColumnSizingChange: (update) =>
      changeView(kind, { widths: functionalUpdate(update, widths) }),
  });
  return table.getFlatHeaders();
}
