import { without } from "../../network/collections";
import { LINK_STATUSES, type Link } from "../../network/model";
import { listed, quoted } from "../../text/words";
import type { DraftLink, DraftSite, LinkUpdate } from "../draft";
import { parseWkt } from "../text/wkt";
import { isPlaceholder, parseRiskGroups, parseStatus } from "../text/words";
import type { Cells } from "./cells";
import { columnsMentioning } from "./columns";
import { isLabelledTotal, isNote } from "./notes-and-totals";
import { filledCells, type Row } from "./sheet";
import { Units } from "./units";

export interface LinkRows {
  readonly links: DraftLink[];
  readonly linkUpdates: LinkUpdate[];
  readonly mentionedSites: DraftSite[];
  readonly currency?: string;
}

type Values = Pick<Link, "cost" | "length" | "status" | "riskGroups" | "route" | "availability">;

/** `explained`: the planner has said what each column is. */
export function readLinks(cells: Cells, explained: boolean): LinkRows {
  const found: LinkRows = { links: [], linkUpdates: [], mentionedSites: [] };
  const fault = endsFault(cells) ?? (explained ? undefined : costFault(cells));
  if (fault) return cells.problem(cells.table.header, fault) ?? found;

  const units = new Units(cells);
  const ends = new Map<string, DraftSite>();
  const tellsOfEnds = cells.table.fields.some((field) =>
    /^(?:source.|target.|route)/.test(field ?? ""),
  );
  for (const row of cells.table.rows) {
    if (isNoteOrTotal(cells, row)) cells.skip(row);
    else if (cells.isShifted(row)) continue;
    else if (!cells.has("source")) {
      found.linkUpdates.push({
        id: cells.label(row, "id"),
        ...valuesIn(cells, units, row),
        place: cells.place(row),
      });
    } else {
      const link = linkIn(cells, units, row);
      if (link) found.links.push(link);
      if (link && tellsOfEnds) noteEnds(cells, row, link, ends);
    }
  }
  warnOfCommas(cells, found.links);
  return { ...found, mentionedSites: [...ends.values()], currency: units.currency };
}

function endsFault(cells: Cells): string | undefined {
  const missing = (["source", "target"] as const).filter((end) => !cells.has(end));
  if (missing.length === 0 || (missing.length === 2 && cells.has("id"))) return undefined;
  return `a table of links needs a column for each end. Head one ${missing.map(quoted).join(" and one ")}.`;
}

function costFault({ table }: Cells): string | undefined {
  const rivals = columnsMentioning("cost", table.headings);
  if (table.fields.includes("cost") || rivals.length < 2) return undefined;
  const headings = listed(rivals.map((column) => quoted(table.headings[column])));
  return `the cost is ambiguous: ${headings} could each be it. Head the right one "cost".`;
}

function isNoteOrTotal(cells: Cells, row: Row): boolean {
  const keys = cells.has("source") ? (["source", "target"] as const) : (["id"] as const);
  const named = keys.filter((field) => cells.text(row, field) !== "").length;
  if (named === keys.length) return isSplitComment(cells, row) || isTotalWithEnds(cells, row);
  if (isLabelledTotal(row) || isNote(row)) return true;
  // A sum with no label, or the units under the headings. A row with an id was meant as a link.
  const isLone = filledCells(row).length === 1;
  if (named > 0) return isLone && row.afterEmptyRow;
  return isLone || cells.text(row, "id") === "";
}

/** A comment with a comma in it fills two cells. */
function isSplitComment({ table }: Cells, row: Row): boolean {
  const isRagged =
    table.sheet.delimiter !== undefined && row.cells.length !== table.headings.length;
  return isRagged && isNote(row);
}

/** "Total, 12 links, 5400" has two ends, and so has a link from a site called Total. */
function isTotalWithEnds(cells: Cells, row: Row): boolean {
  const { rows } = cells.table;
  if (row !== rows.at(-1) || rows.length < 3 || !isLabelledTotal(row)) return false;
  if (!cells.has("source")) return true;
  const ends = (other: Row): string[] => [cells.text(other, "source"), cells.text(other, "target")];
  const sites = new Set(rows.slice(0, -1).flatMap(ends));
  return !ends(row).some((end) => sites.has(end));
}

function linkIn(cells: Cells, units: Units, row: Row): DraftLink | undefined {
  const source = cells.label(row, "source");
  const target = cells.label(row, "target");
  const values = valuesIn(cells, units, row);
  if (source === "" || target === "") {
    const end = source === "" ? "source" : "target";
    return cells.problem(row, `the link has no ${end}. Fill it in, or remove the row.`);
  }
  const id = cells.label(row, "id") || undefined;
  return { id, source, target, ...values, place: cells.place(row) };
}

function valuesIn(cells: Cells, units: Units, row: Row): Values {
  const riskGroups = parseRiskGroups(cells.text(row, "riskGroups"));
  return {
    cost: units.cost(row, cells.quantity(row, "cost")),
    length: units.length(row, cells.quantity(row, "length")),
    status: statusIn(cells, row),
    riskGroups: riskGroups.length > 0 ? riskGroups : undefined,
    route: routeIn(cells, row),
    availability: cells.quantity(row, "availability")?.value,
  };
}

function statusIn(cells: Cells, row: Row): Link["status"] {
  const text = cells.text(row, "status");
  if (isPlaceholder(text)) return undefined;
  return (
    parseStatus(text) ??
    cells.problem(
      row,
      `the status ${quoted(text)} is not known. Use one of ${listed(LINK_STATUSES)}.`,
    )
  );
}

function routeIn(cells: Cells, row: Row): Link["route"] {
  const text = cells.text(row, "route");
  if (isPlaceholder(text)) return undefined;
  return (
    parseWkt("LINESTRING", text) ??
    cells.problem(row, `the route ${quoted(text)} is not one line. Write LINESTRING (x y, x y).`)
  );
}

/** The first row to name or place a site has the say. */
function noteEnds(cells: Cells, row: Row, link: DraftLink, sites: Map<string, DraftSite>): void {
  for (const end of ["source", "target"] as const) {
    const site = {
      id: link[end],
      name: cells.text(row, `${end}Name`) || undefined,
      position:
        cells.position(row, `${end}Lon`, `${end}Lat`) ??
        cells.position(row, `${end}X`, `${end}Y`) ??
        link.route?.at(end === "source" ? 0 : -1),
      place: link.place,
    };
    sites.set(site.id, { ...without(site), ...sites.get(site.id) });
  }
}

function warnOfCommas(cells: Cells, links: readonly DraftLink[]): void {
  const names = new Set(links.flatMap((link) => link.riskGroups ?? []));
  const suspects = [...names].filter((name) => name.includes(",")).map(quoted);
  if (suspects.length === 0) return;
  cells.context.warnings.push(
    `Only ; and | split risk groups, so each of these is one group: ${listed(suspects)}.`,
  );
}
