/** Blocks of cells, to and from the clipboard. */
import Papa from "papaparse";
import { defused } from "../../../../src/formats/tables/delimited";
import { linkFieldOf, siteFieldOf } from "../../../../src/formats/tables/fields";
import { type Block, withoutUnit } from "../../../../src/formats/tables/pasted-rows";
import { InputError } from "../../../../src/network/input-error";
import { counted } from "../../../../src/text/words";
import { cellText, type Column, type Entry, type Sheet } from "./sheet";

/** Some cells of a sheet as it is shown. */
export interface Range {
  readonly sheet: Sheet;
  /** The sheet's row at each position on screen. */
  readonly order: readonly number[];
  /** Rising, and never empty. The position after the last row stands for a new row. */
  readonly positions: readonly number[];
  readonly columns: readonly Column[];
}

export function rangeText({ order, positions, columns }: Range, withHeadings: boolean): string {
  const rows = positions
    .filter((position) => position < order.length)
    .map((position) =>
      columns.map((column) => {
        const text = cellText(column, order[position]);
        return column.decimals === undefined ? defused(text) : text;
      }),
    );
  const block = withHeadings ? [columns.map(({ label }) => label), ...rows] : rows;
  return Papa.unparse(block, { delimiter: "\t", newline: "\n" });
}

/** The same text for each column, down all the range's rows. */
export function fillEntries(
  { order, positions, columns }: Range,
  textOf: (column: Column) => string,
): Entry[] {
  const cells = new Map(columns.map((column) => [column.id, textOf(column)]));
  return positions.map((position) => ({
    row: order[position] ?? null,
    rowNumber: position + 1,
    cells,
  }));
}

/**
 * As in a spreadsheet: one cell fills the range, one row fills its rows, and anything larger is laid
 * from its corner. Rows that reach past the last are added.
 */
export function pasteEntries(range: Range, block: Block): Entry[] {
  const { sheet, order, positions } = range;
  const width = block.reduce((most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1), 1);
  if (block.length === 1 && block[0].length === 1) return fillEntries(range, () => block[0][0]);

  const columns = sheet.columns.slice(sheet.columns.indexOf(range.columns[0]));
  if (width > columns.length) {
    const cause = `it has ${counted(width, "column")}, and there is room for ${columns.length} from ${columns[0].label} on`;
    throw InputError.at("Paste", `${cause}. Start further left, or copy the headings too.`);
  }
  const rows = block.length === 1 ? positions.map(() => block[0]) : block;
  const entries = rows.map((texts, at): Entry => {
    const position = rows.length === positions.length ? positions[at] : positions[0] + at;
    const cells = new Map(
      columns.slice(0, texts.length).map(({ id }, column) => [id, texts[column]]),
    );
    return { row: order[position] ?? null, rowNumber: position + 1, cells };
  });
  return entries.filter(({ row, cells }) => row !== null || [...cells.values()].some(Boolean));
}

/** One column under a heading goes to the column of that name, wherever the cursor is. */
export function underOwnHeading(range: Range, block: Block): [Range, Block] {
  const [[heading, ...others], ...rows] = block;
  const field = (range.sheet.kind === "sites" ? siteFieldOf : linkFieldOf)(withoutUnit(heading));
  const column = range.sheet.columns.find(({ id }) => id === field);
  // A single letter, such as A or X, is more likely a site.
  const isHeading = column && others.length === 0 && rows.length > 0 && heading.length > 1;
  return isHeading ? [{ ...range, columns: [column] }, rows] : [range, block];
}
