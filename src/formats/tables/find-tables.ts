/** Finds the tables in a sheet: under titles, one above another, or side by side. */
import { InputError } from "../../network/input-error";
import { parseNumber } from "../../text/numbers";
import { headerOf, siteColumns, type Fields, type Header } from "./columns";
import { linkMeaningOf, siteMeaningOf } from "./fields";
import type { TableKind } from "./mapping";
import { headsMatrix } from "./matrix";
import { filledCells, placeOf, textAt, type Cell, type Row, type Sheet } from "./sheet";

export interface Table {
  readonly sheet: Sheet;
  readonly kind: TableKind;
  readonly header: Row;
  readonly headings: readonly string[];
  readonly fields: Fields;
  readonly rows: readonly Row[];
}

type Section = Table & { readonly rows: Row[] };

/** How far down a sheet its first header may be. */
const TITLE_ROWS = 100;
const MOST_TABLES = 200;
const TABLE_TITLE = /\b(?:sites|nodes|links|edges|spans|matrix)\b/i;

const isNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === "number" ||
  (cell !== undefined && /\d/.test(cell) && parseNumber(cell) !== undefined);

const headingsOf = (row: Row): string[] => Array.from(row.cells, (cell) => String(cell ?? ""));

/** A lone "Name" may head a list of sites, or just start a title. */
export const isDoubtful = ({ kind, fields }: Table): boolean =>
  kind === "sites" && fields.filter(Boolean).length < 2;

/** Where no header is recognised there is one ignored table, for the planner to explain. */
export function findTables(sheet: Sheet): Table[] {
  const sections: Section[] = [];
  const mayBeHeader = headerSieve();
  sheet.rows.forEach((row, index) => {
    const current = sections.at(-1);
    if (current && repeats(current.header, row)) return;
    const section = sectionAt(sheet, index, current, mayBeHeader);
    if (!section) return void current?.rows.push(row);
    if (current) dropTitle(current.rows, row);
    if (sections.push(section) > MOST_TABLES) {
      const message = `there are more tables than the limit of ${MOST_TABLES}. Put them under one header.`;
      throw InputError.at(placeOf(sheet, row), message);
    }
  });
  const filled = sections.filter((section) => section.rows.length > 0 || !isDoubtful(section));
  if (filled.length > 0) return filled.flatMap(sideBySide).flatMap(interleaved);
  return sheet.rows.length === 0 ? [] : [unexplained(sheet)];
}

/** A printed report has its header again on every page. */
const repeats = (header: Row, row: Row): boolean =>
  header.cells.length > 1 &&
  header.cells.every((cell, column) => (cell ?? "") === (row.cells[column] ?? ""));

function sectionAt(
  sheet: Sheet,
  index: number,
  current: Section | undefined,
  mayBeHeader: (row: Row) => boolean,
): Section | undefined {
  const row = sheet.rows[index];
  const isFirst = index < TITLE_ROWS && (!current || isDoubtful(current));
  if (!isFirst && !current) return undefined;
  const isSetOff =
    row.afterEmptyRow || (index > 0 && filledCells(sheet.rows[index - 1]).length === 1);
  const start = (kind: TableKind, fields?: Fields): Section => {
    const headings = headingsOf(row);
    return {
      sheet,
      kind,
      header: row,
      headings,
      fields: fields ?? headings.map(() => null),
      rows: [],
    };
  };
  if ((isFirst || (isSetOff && current?.kind !== "matrix")) && headsMatrix(sheet.rows, index)) {
    return start("matrix");
  }
  if (!isFirst && !mayBeHeader(row)) return undefined;
  const header = headerOf(headingsOf(row));
  if (!header || isData(header, sheet.rows, index)) return undefined;
  const isHeader =
    !current ||
    (isFirst && current.rows.length === 0) ||
    interrupts(header, row, current, isSetOff);
  return isHeader ? start(header.kind, header.fields) : undefined;
}

/** A quick first test of every row. Names recur down a table, so each is looked up once. */
function headerSieve(): (row: Row) => boolean {
  const verdicts = new Map<string, boolean>();
  const isHeading = (text: string): boolean => {
    const verdict = verdicts.get(text) ?? Boolean(siteMeaningOf(text) ?? linkMeaningOf(text));
    verdicts.set(text, verdict);
    return verdict;
  };
  return (row) => {
    const texts = filledCells(row).map(String);
    if (texts.some((text) => /^[-+$€£]?\d/.test(text))) return false;
    const headings = texts.filter((text) => !/\d\d/.test(text) && isHeading(text));
    return headings.length >= Math.min(2, texts.length);
  };
}

/** "A,B,5" has the words of a header, but it is a link. */
function isData({ kind, fields, known }: Header, rows: readonly Row[], index: number): boolean {
  const row = rows[index];
  const numbers = row.cells.filter(isNumeric).length;
  if (numbers >= known) return true;
  if (kind !== "links") return false;
  const ends = [fields.indexOf("source"), fields.indexOf("target")];
  const letters = ends.map((column) => textAt(row, column)).filter((text) => text.length === 1);
  const mentions = (other: Row): boolean =>
    !repeats(row, other) && other.cells.some((cell) => letters.includes(String(cell)));
  return (
    letters.length > 0 &&
    (numbers > 0 || (known === 2 && rows.slice(index + 1, index + TITLE_ROWS).some(mentions)))
  );
}

/** Amid a table, a row needs more than a site called "End" or "B" to start another. */
function interrupts(header: Header, row: Row, current: Table, isSetOff: boolean): boolean {
  const isKeyed = header.fields.some(
    (field) => field === "id" || field === "name" || field === "source",
  );
  if (!isKeyed) return false;
  const filled = filledCells(row);
  const words = header.fields.filter(
    (field, column) => field && (textAt(row, column).length > 1 || field === "x" || field === "y"),
  );
  if (header.kind === current.kind) return words.length >= 2 && (isSetOff || isDoubtful(current));
  if (isSetOff) return words.length >= Math.min(2, filled.length);
  return words.length >= 2 && header.known >= Math.min(3, filled.length);
}

function dropTitle(rows: Row[], nextHeader: Row): void {
  const last = rows.at(-1);
  if (!last || filledCells(last).length > 1) return;
  const headsNext = last.afterEmptyRow && !nextHeader.afterEmptyRow;
  if (headsNext || TABLE_TITLE.test(String(filledCells(last)[0]))) rows.pop();
}

/** Sites and links on one sheet, with an empty column between them. */
function sideBySide(table: Table): Table[] {
  if (table.kind !== "links") return [table];
  const { headings } = table;
  const gaps = headings.flatMap((heading, column) =>
    heading === "" && headings[column + 1] ? column : [],
  );
  for (const gap of gaps.slice(0, 4)) {
    const halves = [columnRange(table, 0, gap), columnRange(table, gap + 1, headings.length)];
    const [left, right] = halves;
    if (left && right && left.kind !== right.kind && !isDoubtful(left) && !isDoubtful(right))
      return [left, right];
  }
  return [table];
}

function columnRange(table: Table, from: number, to: number): Table | undefined {
  const headings = table.headings.slice(from, to);
  const found = headerOf(headings);
  if (!found) return undefined;
  const cut = (row: Row): Row => ({ ...row, cells: row.cells.slice(from, to) });
  const rows = table.rows.map(cut).filter((row) => filledCells(row).length > 0);
  return {
    ...table,
    kind: found.kind,
    fields: found.fields,
    header: cut(table.header),
    headings,
    rows,
  };
}

/** One header over both: the rows with a position and no ends are sites. */
function interleaved(table: Table): Table[] {
  if (table.kind !== "links") return [table];
  const fields = siteColumns(table.headings);
  const position = fields.findIndex(
    (field) => field === "lat" || field === "x" || field === "latLon",
  );
  if (position < 0 || !(fields.includes("id") || fields.includes("name"))) return [table];
  const ends = [table.fields.indexOf("source"), table.fields.indexOf("target")];
  const isSite = (row: Row): boolean => ends.every((column) => textAt(row, column) === "");
  const siteRows = table.rows.filter(isSite);
  if (siteRows.every((row) => textAt(row, position) === "")) return [table];
  const linkRows = table.rows.filter((row) => !isSite(row));
  return [
    { ...table, kind: "sites", fields, rows: siteRows },
    { ...table, rows: linkRows },
  ];
}

function unexplained(sheet: Sheet): Table {
  const top = sheet.rows.slice(0, TITLE_ROWS);
  const widths = top.map((row) => filledCells(row).length);
  const start = widths.findIndex((width) => width >= Math.min(2, Math.max(...widths)));
  const header = top[start];
  const below = top.slice(start + 1);
  const seenBelow = new Set(below.flatMap(filledCells));
  const isHeaded = filledCells(header).every((cell) => !isNumeric(cell) && !seenBelow.has(cell));
  const width = Math.max(...top.map((row) => row.cells.length));
  const headings = Array.from({ length: width }, (_, column) =>
    isHeaded ? textAt(header, column) : `Column ${column + 1}`,
  );
  const rows = sheet.rows.slice(isHeaded ? start + 1 : start);
  if (!isHeaded && isEdgeList(rows)) {
    const fields = (["source", "target", "cost"] as const).slice(0, width);
    return { sheet, kind: "links", header, headings, fields, rows };
  }
  return { sheet, kind: "ignored", header, headings, fields: headings.map(() => null), rows };
}

/** Two names and perhaps a number on every row, where some name comes at both ends. */
function isEdgeList(rows: readonly Row[]): boolean {
  const isName = (cell?: Cell): boolean => Boolean(cell) && !isNumeric(cell);
  const isLink = ({ cells: [source, target, ...rest] }: Row): boolean =>
    isName(source) && isName(target) && rest.length <= 1 && rest.every(isNumeric);
  const sources = new Set(rows.map((row) => textAt(row, 0)));
  return rows.every(isLink) && rows.some((row) => sources.has(textAt(row, 1)));
}
