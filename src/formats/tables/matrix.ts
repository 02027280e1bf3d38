/** A cost matrix: site ids along the top and down the side. */
import { without } from "../../network/collections";
import { parseNumber } from "../../text/numbers";
import { counted, listed, quoted } from "../../text/words";
import { folded } from "../assembly/site-finder";
import type { DraftLink, DraftSite } from "../draft";
import { checkCount } from "../syntax/size-limits";
import { isPlaceholder } from "../text/words";
import type { Cells } from "./cells";
import type { LinkRows } from "./link-rows";
import { isNote, isTotalLabel } from "./notes-and-totals";
import { textAt, type Row } from "./sheet";
import { Units } from "./units";

const ROWS_SAMPLED = 8;

const isNoLink = (text: string): boolean =>
  text === "" || isPlaceholder(text) || /^(?:x|inf|infinity|∞|no)$/i.test(text);

/** The column of the labels down the side: the leftmost with anything in it. */
const sideOf = (rows: readonly Row[]): number =>
  Math.min(...rows.map((row) => row.cells.findIndex((cell) => (cell ?? "") !== "")));

/** The rows below start with the labels of this one, and go on in numbers. */
export function headsMatrix(rows: readonly Row[], index: number): boolean {
  const header = rows[index];
  if (header.cells.length < 3 || index + 1 === rows.length) return false;
  const side = sideOf(rows.slice(index + 1, index + 3));
  if (parseNumber(textAt(header, side)) !== undefined) return false;
  const labels = header.cells
    .slice(side + 1)
    .map((cell) => folded(String(cell ?? "")))
    .filter(Boolean);
  const top = new Set(labels);
  const below = rows
    .slice(index + 1, index + 1 + ROWS_SAMPLED)
    .filter((row) => textAt(row, side) !== "")
    .slice(0, top.size);
  const sides = new Set(below.map((row) => folded(textAt(row, side))));
  const echoes = [...sides].filter((label) => top.has(label)).length;
  // Rows of numbers echo one another by chance, so under a filled corner the order must agree too.
  const isInOrder = [...sides].every((label, at) => label === labels[at]);
  const hasNumbers = labels.some((label) => parseNumber(label) !== undefined);
  if (hasNumbers && textAt(header, side) !== "" && !isInOrder) return false;
  if (echoes < 2 || 2 * echoes < below.length) return false;
  const body = below.flatMap((row) => row.cells.slice(side + 1, side + 100).map(String));
  const words = body.filter((text) => !isNoLink(text) && parseNumber(text) === undefined);
  return words.length <= body.length / 3;
}

export function readMatrix(cells: Cells): LinkRows {
  const { header, headings } = cells.table;
  const side = sideOf(cells.table.rows.slice(0, ROWS_SAMPLED));
  const rows = siteRows(cells, side);
  const columns = siteColumns(cells, rows, side);
  const sites = new Map<string, DraftSite>();
  const down = register(
    cells,
    sites,
    rows.map((row) => [textAt(row, side), row]),
  );
  const across = register(
    cells,
    sites,
    columns.map((column) => [headings[column], header]),
  );

  const units = new Units(cells);
  const links: DraftLink[] = [];
  const linksFrom = new Map<string, Map<string, DraftLink>>();
  rows.forEach((row, rowIndex) => {
    const [source, place] = [down[rowIndex], cells.place(row)];
    const own = new Map<string, DraftLink>();
    linksFrom.set(source, own);
    columns.forEach((column, columnIndex) => {
      const target = across[columnIndex];
      if (target === source || isNoLink(textAt(row, column))) return;
      const cost = units.cost(row, cells.quantityAt(row, column, "the cost"));
      if (cost === undefined) return;
      const mirror = linksFrom.get(target)?.get(source);
      if (!mirror) {
        const link = { source, target, cost, place };
        own.set(target, link);
        checkCount("links", links.push(link), place);
      } else if (mirror.cost !== cost) {
        const cause = `${quoted(source)} to ${quoted(target)} costs ${cost}, but the way back costs ${mirror.cost} (${mirror.place})`;
        cells.problem(row, `${cause}. A link has one cost: make them equal, or empty one cell.`);
      }
    });
  });
  const isAdjacency = isZerosAndOnes(links);
  if (isAdjacency) {
    cells.context.warnings.push("The matrix has only 0 and 1, so a 1 is a link, and a 0 is none.");
  }
  const offered = isAdjacency
    ? links.filter(({ cost }) => cost === 1).map((link) => without(link, "cost"))
    : links;
  const [inRows, inColumns] = [new Set(down), new Set(across)];
  warnOfOddities(
    cells,
    offered,
    [...down, ...across].filter((id) => !inRows.has(id) || !inColumns.has(id)),
  );
  return {
    links: offered,
    linkUpdates: [],
    mentionedSites: [...sites.values()],
    currency: units.currency,
  };
}

const isZerosAndOnes = (links: readonly DraftLink[]): boolean =>
  [0, 1].every((value) => links.some(({ cost }) => cost === value)) &&
  links.every(({ cost }) => cost === 0 || cost === 1);

/** A "Total" row and a "Total" column vouch for each other, so only its place tells it from a site. */
function siteRows(cells: Cells, side: number): Row[] {
  const { rows, headings } = cells.table;
  const top = new Set(headings.map(folded));
  return rows.filter((row) => {
    const label = textAt(row, side);
    const isKnown = top.has(folded(label));
    const isTotal = isTotalLabel(label) && (!isKnown || row === rows.at(-1));
    const isNoteOrTotal = label === "" || isTotal || (!isKnown && isNote(row));
    if (isNoteOrTotal) cells.skip(row);
    return !isNoteOrTotal && !cells.isShifted(row);
  });
}

/** A column with no row of its name may be of totals or of remarks. */
function siteColumns({ table }: Cells, rows: readonly Row[], side: number): number[] {
  const labels = new Set(rows.map((row) => folded(textAt(row, side))));
  return table.headings.flatMap((heading, column) => {
    if (column <= side || heading === "") return [];
    if (labels.has(folded(heading))) return column;
    const hasNumbers = rows.some((row) => parseNumber(textAt(row, column)) !== undefined);
    return hasNumbers && !isTotalLabel(heading) ? column : [];
  });
}

/** Adds the sites of one axis, and returns their ids as they were first spelled. */
function register(
  cells: Cells,
  sites: Map<string, DraftSite>,
  labels: readonly (readonly [string, Row])[],
): string[] {
  const seen = new Set<string>();
  return labels.map(([label, row]) => {
    const key = folded(label);
    if (seen.has(key)) {
      cells.problem(
        row,
        `the site id ${quoted(label)} is repeated. Give each site one row and one column.`,
      );
    }
    seen.add(key);
    const site = sites.get(key) ?? { id: label, place: cells.place(row) };
    sites.set(key, site);
    checkCount("sites", sites.size, site.place);
    return site.id;
  });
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
