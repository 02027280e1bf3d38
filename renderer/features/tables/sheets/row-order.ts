/** Which rows are shown, in what order. Plain indices, so that 100,000 rows make no objects. */
import { wordsOf } from "../../../../src/formats/text/words";
import type { Column, Sheet } from "./sheet";

export interface RowQuery {
  /** Each of its words must be somewhere in the row's text. */
  readonly filter: string;
  readonly designOnly: boolean;
  /** The first column decides first. */
  readonly sorting: readonly { readonly id: string; readonly desc: boolean }[];
}

const COLLATOR = new Intl.Collator("en", { numeric: true });
const searchTexts = new WeakMap<Sheet, readonly string[]>();

export function rowOrder(sheet: Sheet, { filter, designOnly, sorting }: RowQuery): number[] {
  const columnOf = (id: string): Column | undefined =>
    sheet.columns.find((column) => column.id === id);
  let rows = sheet.ids.map((_, row) => row);

  const design = designOnly ? columnOf("design") : undefined;
  if (design) rows = rows.filter((row) => design.value(row));

  const terms = filter.split(/\s+/).flatMap(termsOf);
  if (terms.length > 0) {
    const texts = searchTextsOf(sheet);
    rows = rows.filter((row) =>
      terms.every((forms) => forms.some((form) => texts[row].includes(form))),
    );
  }

  for (const { id, desc } of sorting.toReversed()) {
    const column = columnOf(id);
    if (column) sortBy(rows, column, desc);
  }
  return rows;
}

/** Each term in the forms that may match it. A number stays whole, with or without its commas. */
function termsOf(typed: string): string[][] {
  const words = wordsOf(typed);
  const isNumber = /^-?\d[\d.,]*$/.test(typed);
  return isNumber ? [[typed.replaceAll(",", ""), words.join(" ")]] : words.map((word) => [word]);
}

/** A column goes up, then down, then unsorted. */
export function nextSorting(
  sorting: RowQuery["sorting"],
  id: string,
  keepsOthers: boolean,
): RowQuery["sorting"] {
  const kept = keepsOthers ? sorting : sorting.filter((each) => each.id === id);
  if (!kept.some((each) => each.id === id)) return [...kept, { id, desc: false }];
  return kept.flatMap((each) => (each.id !== id ? each : each.desc ? [] : { id, desc: true }));
}

/** Stable, with empty cells last in either direction. */
function sortBy(rows: number[], column: Column, descending: boolean): void {
  const values = rows.map(column.value);
  const texts = new Set(values.filter((value) => typeof value === "string"));
  const ranks = new Map([...texts].sort(COLLATOR.compare).map((text, rank) => [text, rank]));
  const keys: number[] = [];
  values.forEach((value, at) => {
    const key = typeof value === "string" ? ranks.get(value) : value;
    keys[rows[at]] = key === undefined ? Number.MAX_VALUE : descending ? -key : key;
  });
  rows.sort((a, b) => keys[a] - keys[b]);
}

function searchTextsOf(sheet: Sheet): readonly string[] {
  const known = searchTexts.get(sheet);
  if (known) return known;
  const plain = new Map<string, string>();
  const plainOf = (text: string): string => {
    const words = plain.get(text) ?? wordsOf(text).join(" ");
    plain.set(text, words);
    return words;
  };
  const textOf = ({ value, decimals }: Column, row: number): string => {
    const held = value(row) ?? "";
    return typeof held === "number" ? String(Number(held.toFixed(decimals))) : plainOf(held);
  };
  const columns = sheet.columns.filter(({ readOnly }) => !readOnly);
  const texts = sheet.ids.map((_, row) => columns.map((column) => textOf(column, row)).join(" "));
  searchTexts.set(sheet, texts);
  return texts;
}
