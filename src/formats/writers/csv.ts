import Papa from "papaparse";
import { columnName, SITE_AMOUNTS } from "../../network/fields";
import { CONTROL_CHARACTERS } from "../assembly/control-characters";
import type { Writer } from "../format";
import { defused } from "../tables/delimited";
import { linkColumnsOf, siteColumnsOf, type Column } from "./table-columns";

export const sitesCsvWriter: Writer = {
  id: "sites-csv",
  label: "CSV of sites",
  extension: ".sites.csv",
  mediaType: "text/csv",
  lacks: ["links", "TSPLIB weights", "control characters in names"],
  write: ({ network }) => csvOf(siteColumnsOf(network)),
};

export const linksCsvWriter: Writer = {
  id: "csv",
  label: "CSV of links",
  extension: ".csv",
  mediaType: "text/csv",
  lacks: [
    "sites without links",
    "marks on estimated positions",
    ...SITE_AMOUNTS,
    "hubs",
    "TSPLIB weights",
    "the currency",
    "control characters in names",
  ],
  forSitesAlone: sitesCsvWriter,
  write: ({ network }) => csvOf(linkColumnsOf(network, true)),
};

function csvOf(columns: readonly Column[]): string {
  const header = columns.map(({ field }) => columnName(field));
  const rows = columns[0].cells.map((_, row) =>
    columns.map(({ cells: { [row]: cell } }) =>
      typeof cell === "string" ? defused(cell.replace(CONTROL_CHARACTERS, "\uFFFD")) : cell,
    ),
  );
  // Quoted too is what a spreadsheet in another country would split on.
  const quotes = (cell: unknown): boolean => typeof cell === "string" && /[;\t]/.test(cell);
  const text = `${Papa.unparse([header, ...rows], { newline: "\n", quotes })}\n`;
  // Excel needs the mark to read more than ASCII, and scripts are better off without it.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
