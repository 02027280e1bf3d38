/** The pieces that the sections of a report are made of. */
import { waypointsOf } from "../network/junctions";
import { Markup, markup, type Content } from "../picture/markup";
import type { Overlay } from "../picture/overlay";
import { drawPicture } from "../picture/svg";
import { assumptions, type Line, limitations, type Scope } from "./assumptions";
import { type Standing, standingNote, standingRows } from "./standing";
import type { Subject } from "./subject";

export interface Column<Row> {
  readonly heading: string;
  readonly cell: (row: Row) => Content;
  readonly total?: string;
  readonly isNumeric?: boolean;
}

export interface KeyFigure {
  readonly label: string;
  readonly value: string;
  readonly note: string;
}

/** In pixels, at which names on a map come out a little smaller than the text around it. */
const MAP_SIZES = {
  front: { width: 800, tallest: 520 },
  page: { width: 800, tallest: 760 },
  wide: { width: 800, height: 480 },
  half: { width: 400 },
};

const MOST_ROWS_KEPT_TOGETHER = 12;

export const section = (heading: string, body: Content): Markup =>
  markup`<section>\n<h2>${heading}</h2>\n${body}\n</section>\n`;

export const paragraph = (...sentences: (string | false | null)[]): Markup =>
  markup`<p>${sentences.filter(Boolean).join(" ")}</p>\n`;

export const bullets = (items: readonly Content[]): Markup =>
  markup`<ul>\n${items.filter(Boolean).map((item) => markup`<li>${item}</li>\n`)}</ul>\n`;

export const keyFigures = (figures: readonly KeyFigure[]): Markup =>
  markup`<dl class="figures">\n${figures.map(
    ({ label, value, note }) =>
      markup`<div><dt>${label}</dt><dd><b>${value}</b>${note}</dd></div>\n`,
  )}</dl>\n`;

/** A column that has nothing in it is left out. */
export function table<Row>(rows: readonly Row[], allColumns: readonly Column<Row>[]): Markup {
  const columns = allColumns.filter(({ cell }) => rows.some(cell));
  const line = (tag: "th" | "td", content: (column: Column<Row>) => Content): Markup[] =>
    columns.map((column) => {
      const alignment = column.isNumeric === true && markup` class="number"`;
      return markup`<${tag}${alignment}>${content(column)}</${tag}>`;
    });
  // The totals are a row of the body, since a printer repeats a table's foot on every page.
  const totals =
    columns.some(({ total }) => total) &&
    markup`<tr class="total">${line("td", ({ total = "" }) => total)}</tr>\n`;
  return markup`<table${rows.length <= MOST_ROWS_KEPT_TOGETHER && markup` class="short"`}>
<thead><tr>${line("th", ({ heading }) => heading)}</tr></thead>
<tbody>
${rows.map((row) => markup`<tr>${line("td", ({ cell }) => cell(row))}</tr>\n`)}${totals}</tbody>
</table>\n`;
}

export function standingTable(subject: Subject, standings: readonly Standing[]): Markup {
  const figures = table(standingRows(subject, standings), [
    { heading: "Measure", cell: ([label]) => label },
    ...standings.map(({ heading }, at) => ({
      heading,
      cell: (row: readonly string[]) => row[at + 1],
      isNumeric: true,
    })),
  ]);
  return markup`<div class="standing">\n${figures}<p class="small">${standingNote(subject, standings)}</p>\n</div>\n`;
}

export function assumptionsSection(
  subject: Subject,
  warnings: readonly string[],
  scope: Scope = "design",
): Markup {
  const line = (text: Line): Content =>
    typeof text === "string" ? text : markup`<b>${text[0]}:</b> ${text[1]}`;
  const terms = assumptions(subject, warnings, scope).map(
    ([term, lines]) =>
      markup`<div><dt>${term}</dt><dd>${lines.length > 1 ? bullets(lines.map(line)) : line(lines[0])}</dd></div>\n`,
  );
  return section("Inputs and assumptions", [
    markup`<dl class="terms">\n${terms}</dl>\n<h3>What this report does not say</h3>\n`,
    bullets(limitations(subject.plan, scope)),
  ]);
}

export async function mapFigure(
  { plan, network, background }: Subject,
  overlay: Overlay,
  caption: string,
  size: keyof typeof MAP_SIZES = "front",
): Promise<Markup> {
  const { requirement, corridors } = plan;
  // The listed links of a street plan are its streets, without which a route hangs in the air.
  const showsStreets = overlay.otherLinks === "hidden" && waypointsOf(plan.network).size > 0;
  const { svg } = await drawPicture({
    network,
    overlay: showsStreets ? { ...overlay, otherLinks: "faded" } : overlay,
    k: size === "front" || size === "page" ? requirement.k : undefined,
    background,
    zones: plan.costs.zones,
    corridors,
    description: caption || undefined,
    ...MAP_SIZES[size],
  });
  return markup`<figure>\n${new Markup(svg)}${caption && markup`<figcaption>${caption}</figcaption>`}\n</figure>\n`;
}
