/** A table for people: headings in the first row, numbers that are numbers, and a total. */
import type { CellObject } from "write-excel-file/universal";
import type { Cell } from "../tables/sheet";
import { LONGEST_CELL } from "../text/wkt";
import { type BookSheet, headingCell, ruled, textCell } from "./layout";
import type { READING_SHEETS } from "./reading-sheets";

export interface ListColumn<Row> {
  readonly heading: string;
  readonly cell: (row: Row) => Cell | undefined;
  readonly total?: Cell;
  /** Of numbers. */
  readonly format?: string;
}

/** In characters. Longer text runs on to further lines. */
const WIDTHS = { least: 8, most: 44 };

export const decimalFormat = (decimals: number): string =>
  `#,##0${decimals > 0 ? "." : ""}${"0".repeat(decimals)}`;

/** A column that has nothing in it is left out. */
export function listSheet<Row>(
  name: keyof typeof READING_SHEETS,
  rows: readonly Row[],
  all: readonly ListColumn<Row>[],
): BookSheet[] {
  if (rows.length === 0) return [];
  const columns = all
    .map((column) => ({ ...column, cells: rows.map(column.cell) }))
    .filter(({ cells }) => cells.some((cell) => cell !== undefined && cell !== ""))
    .map(({ heading, cells, total, format = decimalFormat(0) }) => {
      const isNumeric = cells.some((cell) => typeof cell === "number");
      const alignment: CellObject = { align: isNumeric ? "right" : "left", indent: 1 };
      const cellOf = (cell: Cell | undefined, style: CellObject): CellObject =>
        typeof cell === "string" && cell !== ""
          ? textCell(cell.slice(0, LONGEST_CELL), {
              ...style,
              ...alignment,
              format: undefined,
              wrap: true,
            })
          : { ...style, ...alignment, ...(typeof cell === "number" && { value: cell, format }) };
      const longest = [...cells, total].reduce<number>(
        (most, cell) =>
          Math.max(
            most,
            (typeof cell === "number" ? cell.toLocaleString("en") : (cell ?? "")).length,
          ),
        Math.max(WIDTHS.least, heading.length),
      );
      return {
        width: Math.min(WIDTHS.most, longest) + 4,
        head: { ...headingCell(heading), ...alignment },
        cells: cells.map((cell) => cellOf(cell, ruled)),
        total: cellOf(total, { fontWeight: "bold", topBorderStyle: "thin" }),
      };
    });
  const totals = all.some(({ total }) => total !== undefined)
    ? [columns.map(({ total }) => total)]
    : [];
  return [
    {
      sheet: name,
      data: [
        columns.map(({ head }) => head),
        ...rows.map((_, row) => columns.map(({ cells }) => cells[row])),
        ...totals,
      ],
      columns: columns.map(({ width }) => ({ width })),
      stickyRowsCount: 1,
      showGridLines: false,
      orientation: "landscape",
    },
  ];
}
