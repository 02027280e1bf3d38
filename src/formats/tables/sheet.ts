/** The cells of a CSV file or of one sheet of a workbook. */

/** Text comes trimmed, and an empty cell is "". Only a workbook has cells that are numbers. */
export type Cell = string | number;

export interface Row {
  /** Its line in a text file, or its row in a sheet. */
  readonly number: number;
  /** It may have holes, and may end early. */
  readonly cells: readonly (Cell | undefined)[];
  readonly afterEmptyRow: boolean;
  /** In a workbook, by hand or by a filter. */
  readonly hidden?: boolean;
}

export interface Sheet {
  /** Only a workbook's sheets have names, and only text files a delimiter. */
  readonly name?: string;
  readonly delimiter?: string;
  readonly hidden?: boolean;
  /** Without the empty ones. */
  readonly rows: readonly Row[];
}

export const textAt = (row: Row, column: number): string => String(row.cells[column] ?? "");

export const filledCells = (row: Row): Cell[] =>
  row.cells.filter((cell): cell is Cell => cell !== undefined && cell !== "");

export const rowName = ({ name }: Sheet, row: Row): string =>
  `${name === undefined ? "line" : "row"} ${row.number}`;

export const placeOf = (sheet: Sheet, row: Row): string =>
  sheet.name === undefined ? rowName(sheet, row) : `sheet ${sheet.name}, ${rowName(sheet, row)}`;
