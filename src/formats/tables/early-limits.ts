/** Refuses a table that is past the limits from a count of its rows and a look at the first of them. */
import { LIMITS } from "../../network/limits";
import { WHOLE_FILE } from "../syntax/in-file";
import { checkCount } from "../syntax/size-limits";
import { chooseTables } from "./choose-tables";
import { findTables } from "./find-tables";
import type { TableChoices } from "./mapping";
import { textAt, type Sheet } from "./sheet";

/** Room for titles, totals and notes. */
const SPARE_ROWS = 100;

/** Enough rows to tell a table of too many sites, or of links with too many ends. */
export const ROWS_PEEKED = 2 * LIMITS.sites + 4 * SPARE_ROWS;

/** The columns of a sheet in Excel. */
export const MOST_COLUMNS = 16_384;

/** `start` is the first rows of a sheet that has `rowCount` in all. */
export function checkEarly(
  file: string,
  start: Sheet,
  rowCount: number,
  choices: TableChoices,
): void {
  const tables = chooseTables(file, [start], choices);
  for (const { kind, rows, fields } of tables) {
    const ends = [fields.indexOf("source"), fields.indexOf("target")];
    const sites = new Set(rows.flatMap((row) => ends.map((column) => textAt(row, column))));
    // Links may call a site by its id or by its name.
    const count = kind === "links" ? sites.size / 2 : kind === "ignored" ? 0 : rows.length;
    checkCount("sites", count - SPARE_ROWS, WHOLE_FILE);
  }
  const rowsBeforeLast = start.rows.length - (tables.at(-1)?.rows.length ?? 0);
  checkCount("links", rowCount - rowsBeforeLast, WHOLE_FILE);
}

/** `numbers` counts the cells with a digit in them. A matrix has two at most for each link. */
export function checkMatrixEarly(top: Sheet, numbers: number, width: number): void {
  if (findTables(top)[0]?.kind !== "matrix") return;
  const labelsTotalsAndDiagonal = 5 * width;
  checkCount("links", (numbers - labelsTotalsAndDiagonal) / 2, WHOLE_FILE);
}
