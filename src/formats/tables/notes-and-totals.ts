/** Rows under a header that are no site and no link. */
import { wordsOf } from "../text/words";
import { filledCells, type Row } from "./sheet";

const TOTALS =
  /^(?:grand |sub ?)?(?:totals?|totale|totaal|sum|summe|gesamt|gesamtsumme|somme|suma|average|mean|count)(?: (?:all|of|for|costs?|price|length|links|sites|km|\d+)\b.*)?$/;

const COUNT = /^\d+ (?:sites|nodes|links|rows|records)\b/;

export const isTotalLabel = (text: string): boolean =>
  [TOTALS, COUNT].some((pattern) => pattern.test(wordsOf(text).join(" ")));

export function isLabelledTotal(row: Row): boolean {
  const [first] = filledCells(row);
  return typeof first === "string" && isTotalLabel(first);
}

/** A comment, or a sentence on a row of its own. */
export function isNote(row: Row): boolean {
  const [first, ...others] = filledCells(row);
  const text = String(first);
  if (/^(?:#|\/\/|\*)\s/.test(text)) return true;
  return others.length === 0 && (/^[#*(]|:\s|:$/.test(text) || wordsOf(text).length >= 4);
}
