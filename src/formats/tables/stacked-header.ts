/** A header of two rows: "A end" over "Code" and "Town", or "Cost" over "(k€)". */
import { parseNumber } from "../../text/numbers";
import { headerOf } from "./columns";
import { linkMeaningOf, siteMeaningOf } from "./fields";
import { filledCells, type Row, type Sheet, textAt } from "./sheet";

/** How far down a sheet such a header may be. */
const TITLE_ROWS = 20;

/** The sheet with the two rows as one, where that is better understood than either. */
export function withHeaderInOneRow(sheet: Sheet): Sheet {
  const { rows } = sheet;
  for (let at = 0; at < Math.min(TITLE_ROWS, rows.length - 2); at++) {
    const header = stacked(rows[at], rows[at + 1]);
    if (header) return { ...sheet, rows: rows.toSpliced(at, 2, header) };
    if (knownIn(rows[at]) > 1) break;
  }
  return sheet;
}

const textsOf = (row: Row): string[] => Array.from(row.cells, (cell) => String(cell ?? ""));
const knownIn = (row: Row): number => headerOf(textsOf(row))?.known ?? 0;

function stacked(top: Row, bottom: Row): Row | undefined {
  const isWords = (row: Row): boolean =>
    filledCells(row).every((cell) => parseNumber(String(cell)) === undefined);
  if (bottom.afterEmptyRow || filledCells(top).length < 2 || !isWords(top) || !isWords(bottom)) {
    return undefined;
  }
  const width = Math.max(top.cells.length, bottom.cells.length);
  const pairs = Array.from({ length: width }, (_, at) => [textAt(top, at), textAt(bottom, at)]);
  // Under a plain header, a plain row fills the same columns with other words.
  const isStaggered = pairs.some(
    ([above, below]) => !above !== !below || (above && above === below),
  );
  if (!isStaggered) return undefined;

  let spanning = "";
  const choices = pairs.map(([above, below]) => {
    spanning = above || (below && spanning);
    return { both: [...new Set([spanning, below])].join(" ").trim(), below };
  });
  // "Position" over "Latitude" is understood only without its upper half.
  const cells = choices.map(({ both, below }) =>
    !isHeading(both) && /^(?:lat|lon|[xy]$)/i.test(below) && isHeading(below) ? below : both,
  );
  const header = headerOf(cells);
  const usesBoth = header?.fields.some((field, at) => field && pairs[at].every(Boolean));
  const lower = headerOf(textsOf(bottom));
  const isBetter =
    header &&
    header.known >= knownIn(top) &&
    (header.kind !== lower?.kind || header.known > lower.known);
  return usesBoth && isBetter ? { ...top, cells } : undefined;
}

const isHeading = (text: string): boolean => Boolean(siteMeaningOf(text) ?? linkMeaningOf(text));
