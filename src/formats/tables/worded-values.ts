/** Columns whose words stand for a status or a number of paths, as the planner or the heading says. */
import type { LinkStatus } from "../../network/model";
import { parseNumber } from "../../text/numbers";
import { isPlaceholder, parseStatus, wordsOf } from "../text/words";
import type { Fields } from "./columns";
import type { Field } from "./fields";
import type { TableChoice, WordedValue } from "./mapping";
import { type Row, textAt } from "./sheet";

/** More different words than these are no list of kinds. */
const MOST_WORDS = 30;

const YES = /^(?:yes|y|true|1|x|✓|ja|oui|s[ií])$/i;
const NO = /^(?:no|n|false|0|nein|non)$/i;

/** "Existing?" asks after a status. "Active" may ask after anything. */
function statusAskedBy(heading: string): LinkStatus | undefined {
  const words = wordsOf(heading).filter((word) => !/^(?:is|already|link)$/.test(word));
  const isClear = /^(?:exist|built|installed|inservice|required|mandatory|forbidden|excluded)/;
  return isClear.test(words.join("")) ? parseStatus(words.join(" ")) : undefined;
}

/** For want of a column of statuses, one of yes and no under a status is that column. */
export function withAskedStatus(
  fields: Fields,
  headings: readonly string[],
  rows: readonly Row[],
): Fields {
  if (fields.includes("status")) return fields;
  const isAnswer = (text: string): boolean =>
    YES.test(text) || NO.test(text) || isPlaceholder(text);
  const column = headings.findIndex(
    (heading, at) =>
      !fields[at] && statusAskedBy(heading) && rows.every((row) => isAnswer(textAt(row, at))),
  );
  return column < 0 ? fields : fields.with(column, "status");
}

/** What a word is taken for unless the planner says otherwise. Empty is nothing, and null is not known. */
function usualMeaning(field: Field, heading: string, word: string): string | null {
  if (field === "paths") return parseNumber(word) === undefined ? null : word;
  const asked = statusAskedBy(heading);
  if (asked && YES.test(word)) return asked;
  if (asked && NO.test(word)) return "candidate";
  return parseStatus(word) ?? null;
}

/** The words in the column of statuses or of paths, each with its meaning. */
export function wordedValues(
  { headings, rows }: { readonly headings: readonly string[]; readonly rows: readonly Row[] },
  fields: Fields,
  { meanings }: TableChoice,
): WordedValue[] {
  const column = fields.findIndex((field) => field === "status" || field === "paths");
  const field = fields[column];
  if (!field) return [];
  const words = new Set<string>();
  for (const row of rows) {
    if (words.size > MOST_WORDS) break;
    words.add(textAt(row, column));
  }
  return [...words]
    .filter((word) => !isPlaceholder(word))
    .map((word) => ({
      column,
      word,
      meaning: meanings?.get(word) ?? usualMeaning(field, headings[column], word),
    }));
}

/** The rows with each word that has a meaning replaced by it. */
export function withMeanings(rows: readonly Row[], values: readonly WordedValue[]): readonly Row[] {
  const meanings = new Map(
    values.flatMap(({ word, meaning }) =>
      meaning === null || meaning === word ? [] : [[word, meaning]],
    ),
  );
  if (meanings.size === 0) return rows;
  const [{ column }] = values;
  return rows.map((row) => {
    const meaning = meanings.get(textAt(row, column));
    return meaning === undefined ? row : { ...row, cells: row.cells.with(column, meaning) };
  });
}
