/** Pasted text that holds whole sites or links. The import preview shows how it was understood. */
import Papa from "papaparse";
import { LINK_STATUSES, type Network } from "../../network/model";
import { parseAngle } from "../../text/degrees";
import { parseNumber, parseQuantity } from "../../text/numbers";
import { SiteFinder } from "../assembly/site-finder";
import { dialectOf, splitCells } from "./delimited";
import { type Field, FIELD_LABELS, linkFieldOf, siteFieldOf } from "./fields";

export type Block = readonly (readonly string[])[];
type Column = readonly string[];

const isAmount = (text: string): boolean =>
  Boolean(parseQuantity(text, ".") ?? parseQuantity(text, ",") ?? parseAngle(text));

/** A unit in brackets, as in "Cost (USD)", is no part of the name. */
export const withoutUnit = (heading: string): string => heading.replace(/\s*[([].*/, "");

/** The cells of a spreadsheet, or of lines with commas or semicolons that are not part of one value. */
export function pastedCells(text: string, { sites }: Network): Block {
  const block = splitCells(text);
  if (block.some((cells) => cells.length > 1)) return block;
  const { delimiter } = dialectOf(text);
  const { data } = Papa.parse<string[]>(text.trim(), { delimiter, skipEmptyLines: true });
  const rows = data.map((cells) => cells.map((cell) => cell.trim()));
  const finder = new SiteFinder(sites);
  // Neither "Washington, D.C." nor "48.85, 2.35" nor "1,250,000" is a row.
  const isRow = (cells: Column): boolean =>
    !cells.every(isAmount) &&
    cells.filter((cell) => isAmount(cell) || finder.find(cell)).length > 1;
  return hasHeadings(rows, sites) || (rows.length > 0 && rows.every(isRow)) ? rows : block;
}

/** "A" and "B" are headings for a link's ends, but in a network that has such sites they are its ends. */
export function hasHeadings([first, ...rows]: Block, sites: Network["sites"]): boolean {
  if (rows.length === 0 || first.some((text) => parseNumber(text) !== undefined)) return false;
  const names = new Set(sites.flatMap(({ id, name }) => [id, name]));
  const headings = first.filter((text) => !names.has(text)).map(withoutUnit);
  return [siteFieldOf, linkFieldOf].some(
    (fieldOf) => new Set(headings.flatMap((text) => fieldOf(text) ?? [])).size >= 2,
  );
}

/** The rows as a table's text, under their own headings or under those that their cells suggest. */
export function underHeadings(block: Block, network: Network): string {
  const headings = hasHeadings(block, network.sites) ? [] : [likelyHeadings(block, network)];
  return Papa.unparse([...headings, ...block], { delimiter: "\t", newline: "\n" });
}

function likelyHeadings(block: Block, { sites, coordinates }: Network): string[] {
  const width = block.reduce((most, cells) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: width }, (_, at) => block.flatMap((row) => row[at] || []));
  const fields = new Map<Column, Field>();
  const free = (fits: (text: string) => boolean): Column[] =>
    columns.filter((column) => !fields.has(column) && column.length > 0 && column.every(fits));
  const give = (found: readonly Column[], ...names: Field[]): void =>
    found.slice(0, names.length).forEach((column, at) => fields.set(column, names[at]));
  const isText = (text: string): boolean => !isAmount(text);

  const finder = new SiteFinder(sites);
  const ends = free((text) => finder.find(text) !== undefined);
  // A site's id and its name both find it, but they are no two ends.
  if (
    ends.length > 1 &&
    ends[0].some((end, row) => finder.find(end) !== finder.find(ends[1][row] ?? ""))
  ) {
    give(ends, "source", "target");
    give(
      free((text) => LINK_STATUSES.some((status) => status === text.toLowerCase())),
      "status",
    );
    give(free(isAmount), "cost", "length");
    give(free(isText), "id", "riskGroups");
  } else {
    if (free(isAmount).length > 2 && free(isAmount)[0] === columns[0]) give(columns, "id");
    const labels = free(() => true).filter((column) => column.some(isText));
    const hasId = fields.size === 0 && labels.length > 1;
    give(labels, ...(hasId ? (["id", "name"] as const) : (["name"] as const)));
    const axes: Field[] = coordinates === "geographic" ? ["lat", "lon"] : ["x", "y"];
    give(free(isAmount), ...axes, "paths", "maxLinks");
  }
  return columns.map((column, at) => {
    const field = fields.get(column);
    return field ? FIELD_LABELS[field] : `Column ${at + 1}`;
  });
}
