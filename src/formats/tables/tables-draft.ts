/** The draft of a CSV file or a workbook, from its sheets of cells. */
import type { Network } from "../../network/model";
import { isSameCurrency } from "../../text/money";
import { listed, quoted } from "../../text/words";
import type { Draft, DraftLink, DraftSite } from "../draft";
import { guessCoordinates } from "../graphs/positions";
import { withoutNullIsland } from "../null-island";
import { WHOLE_FILE } from "../syntax/in-file";
import { checkCount } from "../syntax/size-limits";
import { Cells, type Context } from "./cells";
import { chooseTables, isProse, mappingOf, type ChosenTable } from "./choose-tables";
import { FIELD_LABELS, type Field } from "./fields";
import { type LinkRows, readLinks } from "./link-rows";
import type { TableChoices } from "./mapping";
import { readMatrix } from "./matrix";
import { placeOf, textAt, type Sheet } from "./sheet";
import { readSites } from "./site-rows";

/** Columns that plainly are for people. */
const REMARKS = /^(?:|notes?|comments?|remarks?|description)$/i;

export function draftOfSheets(
  file: string,
  sheets: readonly Sheet[],
  choices: TableChoices,
): Draft {
  const tables = chooseTables(file, sheets, choices);
  const context: Context = { tables, problems: [], warnings: [], skipped: [] };
  const cellsOf = (table: ChosenTable): Cells =>
    new Cells(table, context, table.choice.decimalMark);
  const siteTables = tables.filter(({ kind }) => kind === "sites");
  const linkTables = tables.filter(({ kind }) => kind === "links" || kind === "matrix");

  const read = linkTables.map((table) =>
    table.kind === "matrix"
      ? readMatrix(cellsOf(table))
      : readLinks(cellsOf(table), table.choice.fields !== undefined),
  );
  const links = read.flatMap((found) => found.links);
  const linked = siteTables.length > 0 ? endsOf(links) : new Set<string>();
  const sites = siteTables.flatMap((table) => readSites(cellsOf(table), linked));
  checkCount("sites", sites.length, WHOLE_FILE);
  const mentionedSites = read.flatMap((found) => found.mentionedSites);
  checkChoices(tables, context);
  announce(file, tables, context);
  const coordinates = coordinatesOf(siteTables, mentionedSites, context);
  if (coordinates === "plane") warnOfDegrees(sites, context);
  const placed = coordinates === "geographic" ? withoutNullIsland(sites, context.warnings) : sites;
  return {
    coordinates,
    sites: sites.length > 0 ? placed : undefined,
    mentionedSites,
    links,
    linkUpdates: read.flatMap((found) => found.linkUpdates),
    directions: "unknown",
    currency: commonCurrency(read, linkTables, context),
    tables: tables.map(mappingOf),
    warnings: context.warnings,
    problems: context.problems,
  };
}

function commonCurrency(
  read: readonly LinkRows[],
  tables: readonly ChosenTable[],
  { problems }: Context,
): string | undefined {
  const first = read.find(({ currency }) => currency)?.currency;
  read.forEach(({ currency }, at) => {
    if (!first || !currency || isSameCurrency(first, currency)) return;
    const message = `these costs are in ${currency}, but others are in ${first}. Convert them to one currency.`;
    problems.push({ place: placeOf(tables[at].sheet, tables[at].header), message });
  });
  return first;
}

/** A GIS heads longitude and latitude X and Y. Nobody lays out a plane so finely. */
function warnOfDegrees(sites: readonly DraftSite[], { warnings }: Context): void {
  const isFine = ({ position }: DraftSite): boolean =>
    /\.\d{2}/.test(`${position?.x} ${position?.y}`);
  if (guessCoordinates(sites) !== "geographic" || !sites.some(isFine)) return;
  warnings.push(
    'X and Y look like degrees, but are taken for a plane, so lengths are not in km. If they are degrees, head them "lon" and "lat".',
  );
}

function endsOf(links: readonly DraftLink[]): Set<string> {
  const ends = new Set<string>();
  for (const { source, target } of links) ends.add(source).add(target);
  return ends;
}

function coordinatesOf(
  siteTables: readonly ChosenTable[],
  mentioned: readonly DraftSite[],
  { tables, problems }: Context,
): Network["coordinates"] | undefined {
  const having = (...wanted: Field[]): ChosenTable | undefined =>
    siteTables.find(({ fields }) => wanted.some((field) => fields.includes(field)));
  const [geographic, plane] = [having("lat", "latLon"), having("x")];
  if (geographic && plane && geographic !== plane) {
    const message = "these sites have x and y, but others have latitudes. Use one kind for all.";
    problems.push({ place: placeOf(plane.sheet, plane.header), message });
  }
  if (geographic || plane) return geographic ? "geographic" : "plane";
  const fields = tables.flatMap((table) => table.fields);
  if (fields.includes("sourceLat")) return "geographic";
  if (fields.includes("sourceX")) return "plane";
  const routeEnds = mentioned.flatMap((site) => site.position ?? []);
  if (routeEnds.length === 0) return undefined;
  return routeEnds.every(({ x, y }) => Math.abs(x) <= 180 && Math.abs(y) <= 90)
    ? "geographic"
    : "plane";
}

function checkChoices(tables: readonly ChosenTable[], { problems }: Context): void {
  for (const { sheet, header, fields } of tables) {
    const twice = fields.find((field, column) => field && fields.indexOf(field) < column);
    if (!twice) continue;
    const message = `two columns are marked ${quoted(FIELD_LABELS[twice])}. Choose one of them.`;
    problems.push({ place: placeOf(sheet, header), message });
  }
  if (tables.some(({ kind, choice }) => kind !== "ignored" || choice.kind)) return;
  const first = tables.find(({ sheet }) => !isProse(sheet));
  if (!first) return;
  problems.push({
    place: placeOf(first.sheet, first.header),
    message:
      `there is no header that says what the columns are (found ${listed(first.header.cells.map((_, column) => quoted(textAt(first.header, column))))}). ` +
      'Head links with "source" and "target", sites with "id" or "name", or a cost matrix with its site ids.',
  });
}

function announce(
  file: string,
  tables: readonly ChosenTable[],
  { warnings, skipped }: Context,
): void {
  const say = (sentence: string, names: readonly string[]): void => {
    if (names.length > 0) warnings.push(`${sentence}: ${listed([...new Set(names)], 12)}.`);
  };
  const names = (some: readonly ChosenTable[]): string[] =>
    some.map(({ key }) => key.slice(file.length + 2));
  const detected = tables.filter(({ choice }) => !choice.kind && !choice.fields);
  const linkTables = tables.filter(({ kind }) => kind === "links" || kind === "matrix");
  if (detected.some(({ kind, header, rows }) => kind === "links" && header === rows[0])) {
    warnings.push("There is no header, so the columns are taken for source, target and any cost.");
  }
  say("Skipped as totals or notes", skipped);
  say(
    "Rows that are hidden or filtered out were read too. Delete those that do not belong",
    tables.flatMap(({ kind, sheet, rows }) =>
      kind === "ignored" ? [] : rows.filter((row) => row.hidden).map((row) => placeOf(sheet, row)),
    ),
  );
  say(
    "Not read as sites or links",
    names(detected.filter(({ kind, sheet }) => kind === "ignored" && !isProse(sheet))),
  );
  say("Links were read from several tables", linkTables.length > 1 ? names(linkTables) : []);
  say("Columns not read", detected.flatMap((table) => unreadColumns(table, tables)).map(quoted));
}

function unreadColumns(table: ChosenTable, all: readonly ChosenTable[]): string[] {
  if (table.kind !== "sites" && table.kind !== "links") return [];
  const sharing = all.filter((other) => other.headings === table.headings);
  return table.headings.filter(
    (heading, column) =>
      !sharing.some(({ fields }) => fields[column]) &&
      !REMARKS.test(heading) &&
      table.rows.some((row) => textAt(row, column) !== ""),
  );
}
