/** Blocks of cells, to and from the clipboard. */
import Papa from "papaparse";
import { defused } from "../../../src/formats/tables/delimited";
import { linkFieldOf, siteFieldOf } from "../../../src/formats/tables/fields";
import { parseNumber } from "../../../src/text/numbers";
import { InputError } from "../../../src/network/input-error";
import type { Site } from "../../../src/network/model";
import { counted } from "../../../src/network/words";
import type { Column, Entry, Sheet } from "./sheet";

export type Block = readonly (readonly string[])[];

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
        const value = column.value(order[position]) ?? "";
        return typeof value === "number" ? String(value) : defused(value);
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

/** "A" and "B" are headings for a link's ends, but in a network that has such sites they are its ends. */
export function hasHeadings([first, ...rows]: Block, sites: readonly Site[]): boolean {
  if (rows.length === 0 || first.some((text) => parseNumber(text) !== undefined)) return false;
  const names = new Set(sites.flatMap(({ id, name }) => [id, name]));
  // A unit in brackets, as in "Cost (USD)", is no part of the name.
  const headings = first
    .filter((text) => !names.has(text))
    .map((text) => text.replace(/\s*[([].*/, ""));
  return [siteFieldOf, linkFieldOf].some(
    (fieldOf) => new Set(headings.flatMap((text) => fieldOf(text) ?? [])).size >= 2,
  );
}
