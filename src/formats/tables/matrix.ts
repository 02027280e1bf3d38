/** A cost matrix: site ids along the top and down the side. */
import type { DraftLink, DraftSite } from "../draft";
import { folded } from "../assembly/site-finder";
import { checkCount } from "../syntax/size-limits";
import { parseNumber } from "../text/numbers";
import { isPlaceholder } from "../text/words";
import { counted, listed, quoted } from "../wording";
import { isLabelledTotal, isNote, isTotalLabel } from "./asides";
import type { Cells } from "./cells";
import type { LinkRows } from "./link-rows";
import { textAt, type Row } from "./sheet";
import { Units } from "./units";

const ROWS_SAMPLED = 8;

const isNoLink = (text: string): boolean =>
  isPlaceholder(text) || /^(?:x|inf|infinity|∞|no)$/i.test(text);

const firstFilled = (row: Row): number => row.cells.findIndex((cell) => (cell ?? "") !== "");

/** The rows below start with the labels of this one, and go on in numbers. */
export function headsMatrix(rows: readonly Row[], index: number): boolean {
  const header = rows[index];
  if (header.cells.length < 3 || index + 1 === rows.length) return false;
  const side = firstFilled(rows[index + 1]);
  const labels = header.cells
    .slice(side + 1)
    .map((cell) => folded(String(cell ?? "")))
    .filter(Boolean);
  const top = new Set(labels);
  const below = rows.slice(index + 1, index + 1 + Math.min(top.size, ROWS_SAMPLED));
  const sides = new Set(below.map((row) => folded(textAt(row, side))));
  const echoes = [...sides].filter((label) => top.has(label)).length;
  // Rows of numbers echo one another by chance, so under a filled corner the order must agree too.
  const isInOrder = [...sides].every((label, at) => label === labels[at]);
  const hasNumbers = labels.some((label) => parseNumber(label) !== undefined);
  if (hasNumbers && textAt(header, side) !== "" && !isInOrder) return false;
  if (echoes < 2 || 2 * echoes < below.length) return false;
  const body = below.flatMap((row) => row.cells.slice(side + 1, side + 100).map(String));
  const words = body.filter((text) => !isNoLink(text) && parseNumber(text) === undefined);
  return words.length <= body.length / 4;
}

export function readMatrix(cells: Cells): LinkRows {
  const { header, headings } = cells.table;
  const side = cells.table.rows.length > 0 ? firstFilled(cells.table.rows[0]) : 0;
  const sideLabels = new Set(cells.table.rows.slice(0, -1).map((row) => textAt(row, side)));
  const isSite = (label: string): boolean =>
    label !== "" && (sideLabels.has(label) || !isTotalLabel(label));
  const sites = new Map<string, DraftSite>();
  const idOf = (label: string, row: Row, seen: Set<string>): string => {
    const key = folded(label);
    if (seen.has(key))
      cells.problem(
        row,
        `the site id ${quoted(label)} is repeated. Give each site one row and one column.`,
      );
    seen.add(key);
    const site = sites.get(key) ?? { id: label, place: cells.place(row) };
    sites.set(key, site);
    checkCount("sites", sites.size, cells.place(row));
    return site.id;
  };
  const [across, down] = [new Set<string>(), new Set<string>()];
  const targets = headings.map((label, column) =>
    column > side && isSite(label) ? idOf(label, header, across) : undefined,
  );

  const units = new Units(cells);
  const links = new Map<string, Map<string, DraftLink>>();
  let count = 0;
  for (const row of cells.table.rows) {
    const label = textAt(row, side);
    if (!across.has(folded(label)) && (label === "" || isLabelledTotal(row) || isNote(row))) {
      cells.skip(row);
      continue;
    }
    if (cells.isShifted(row)) continue;
    const source = idOf(label, row, down);
    const own = new Map<string, DraftLink>();
    links.set(source, own);
    const place = cells.place(row);
    row.cells.forEach((cell, column) => {
      const target = targets[column];
      if (target === undefined || target === source || isNoLink(String(cell ?? ""))) return;
      const cost = units.cost(row, cells.quantityAt(row, column, "the cost"));
      if (cost === undefined) return;
      const mirror = links.get(target)?.get(source);
      if (!mirror) {
        own.set(target, { source, target, cost, place });
        checkCount("links", ++count, place);
      } else if (mirror.cost !== cost) {
        const cause = `${quoted(source)} to ${quoted(target)} costs ${cost}, but the way back costs ${mirror.cost} (${mirror.place})`;
        cells.problem(row, `${cause}. A link has one cost: make them equal, or empty one cell.`);
      }
    });
  }
  const all = [...links.values()].flatMap((own) => [...own.values()]);
  warnOfOddities(
    cells,
    all,
    [...sites].flatMap(([key, { id }]) => (across.has(key) && down.has(key) ? [] : id)),
  );
  return {
    links: all,
    linkUpdates: [],
    mentionedSites: [...sites.values()],
    currency: units.currency,
  };
}

function warnOfOddities(
  cells: Cells,
  links: readonly DraftLink[],
  lopsided: readonly string[],
): void {
  const { warnings } = cells.context;
  const free = links
    .filter((link) => link.cost === 0)
    .map((link) => `${link.source} – ${link.target}`);
  if (free.length > 0) {
    const reading = `A 0 in the matrix is a link at no cost, and only an empty cell is no link`;
    warnings.push(`${reading}. It has ${counted(free.length, "such link")}: ${listed(free)}.`);
  }
  if (lopsided.length > 0) {
    warnings.push(
      `Sites with a row or a column in the matrix, but not both: ${listed(lopsided.map(quoted))}.`,
    );
  }
}
