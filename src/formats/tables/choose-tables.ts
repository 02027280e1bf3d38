/** Which of a file's tables are its network, with the planner's corrections applied. */
import { isReadingSheet } from "../workbook/reading-sheets";
import { linkColumns, siteColumns, withWeightColumn, type Fields } from "./columns";
import { LINK_HEADINGS, SITE_HEADINGS, type Field } from "./fields";
import { findTables, isDoubtful, type Table } from "./find-tables";
import {
  type TableChoice,
  type TableChoices,
  type TableKind,
  type TableMapping,
  type WordedValue,
} from "./mapping";
import { type Row, rowName, type Sheet, textAt } from "./sheet";
import { withAnglesJoined } from "./split-angles";
import { withHeaderInOneRow } from "./stacked-header";
import { withAskedStatus, withMeanings, wordedValues } from "./worded-values";

export interface ChosenTable extends Table {
  readonly key: string;
  readonly choice: TableChoice;
  readonly values: readonly WordedValue[];
  /** The first rows, with their words as they are in the file. */
  readonly sample: readonly Row[];
}

const ROWS_SHOWN = 5;

/** Sheets that are there to be read by people, and need no word when they are left out. */
export const isProse = ({ name = "", rows }: Sheet): boolean =>
  isReadingSheet(name, rows.at(0)?.cells ?? []) ||
  /^(?:summary|notes?|read ?me|help|about|instructions|how to .*|cover)$/i.test(name);

/** Demands and services also have a source and a target. */
const TRAFFIC = /demand|traffic|service|eqpt|equipment|roadms/i;
const NAMED = { sites: /site|node/i, links: /link|edge|span|fib(?:re|er)|candidate|existing/i };

export function chooseTables(
  file: string,
  sheets: readonly Sheet[],
  choices: TableChoices,
): ChosenTable[] {
  const found = sheets.flatMap((sheet) => {
    const tables = findTables(withAnglesJoined(withHeaderInOneRow(sheet)));

    return tables.map((table, index) => {
      const isTwin = tables[index - 1]?.header.number === table.header.number;
      const parts = [
        file,
        sheet.name !== undefined && `sheet ${sheet.name}`,
        tables.length > 1 && rowName(sheet, table.header),
        isTwin && "second table",
      ];
      return { ...table, key: parts.filter(Boolean).join(", ") };
    });
  });
  const isBeside = besideThePoint(found);
  return found.map((table) => {
    const choice = { decimalMark: choices.decimalMark, ...choices.tables?.get(table.key) };
    const kind = choice.kind ?? (isBeside(table) ? "ignored" : table.kind);
    const fields = fieldsOf(table, kind, choice, choices.weightColumn);
    const values = wordedValues(table, fields, choice);
    const [rows, sample] = [withMeanings(table.rows, values), table.rows.slice(0, ROWS_SHOWN)];
    return { ...table, kind, fields, choice, values, rows, sample };
  });
}

function besideThePoint(tables: readonly Table[]): (table: Table) => boolean {
  const isOffTopic = ({ sheet }: Table): boolean => {
    const name = sheet.name ?? "";
    return (
      Boolean(sheet.hidden) || isProse(sheet) || (TRAFFIC.test(name) && !NAMED.links.test(name))
    );
  };
  const relevant = tables.filter((table) => table.kind !== "ignored" && !isOffTopic(table));
  const isNamed = ({ kind, sheet }: Table): boolean =>
    NAMED[kind === "sites" ? kind : "links"].test(sheet.name ?? "");
  const namedKinds = new Set(relevant.filter(isNamed).map((table) => table.kind === "sites"));
  const sure = relevant.filter((table) => !isDoubtful(table));
  let mentioned: Set<unknown> | undefined;
  const isMentioned = ({ rows, fields }: Table): boolean => {
    mentioned ??= new Set(
      sure.flatMap((table) => table.rows.slice(0, 1000).flatMap((row) => row.cells.map(String))),
    );
    return rows.some((row) => mentioned?.has(textAt(row, fields.findIndex(Boolean))));
  };
  return (table) => {
    if (relevant.length === 0) return false;
    if (isOffTopic(table)) return true;
    if (isNamed(table)) return false;
    if (namedKinds.has(table.kind === "sites")) return true;
    return isDoubtful(table) && sure.length > 0 && !isMentioned(table);
  };
}

function fieldsOf(
  table: Table,
  kind: TableKind,
  { fields }: TableChoice,
  weightColumn?: string,
): Fields {
  const { headings, rows } = table;
  if (kind === "ignored" || kind === "matrix") return headings.map(() => null);
  if (fields) {
    const allowed = new Set<Field | null>(kind === "sites" ? SITE_HEADINGS : LINK_HEADINGS);
    return headings.map((_, column) => (allowed.has(fields[column]) ? fields[column] : null));
  }
  const detected =
    kind === table.kind ? table.fields : (kind === "sites" ? siteColumns : linkColumns)(headings);
  // A "Route" may just as well say "via Lyon".
  const holdsLines = (column: number): boolean =>
    rows.some((row) => /LINESTRING/i.test(textAt(row, column)));
  const found = detected.map((field, column) =>
    field === "route" && !holdsLines(column) ? null : field,
  );
  return kind === "links"
    ? withAskedStatus(found, headings, rows)
    : withWeightColumn(found, headings, weightColumn);
}

export function mappingOf(table: ChosenTable): TableMapping {
  const { key, kind, headings, fields, values, rows, sample } = table;
  return {
    key,
    kind,
    columns: headings.map((heading, column) => ({ heading, field: fields[column] })),
    values,
    rowCount: rows.length,
    sample: sample.map((row) => headings.map((_, column) => textAt(row, column))),
  };
}
