/** The pieces that the sections of a report are made of. */
import { Markup, markup, type Content } from "../picture/markup";
import type { Overlay } from "../picture/overlay";
import { drawPicture } from "../picture/svg";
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
  main: { width: 800 },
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

/** A term without a meaning is left out. */
export const definitions = (terms: Readonly<Record<string, Content>>): Markup =>
  markup`<dl class="terms">\n${Object.entries(terms).map(([term, meaning]) =>
    meaning ? markup`<div><dt>${term}</dt><dd>${meaning}</dd></div>\n` : null,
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

export async function mapFigure(
  { plan, background }: Subject,
  overlay: Overlay,
  caption: string,
  size: keyof typeof MAP_SIZES = "main",
): Promise<Markup> {
  const { network, requirement, corridors } = plan;
  const k = size === "main" ? requirement.k : undefined;
  const request = {
    network,
    overlay,
    k,
    background,
    zones: plan.costs.zones,
    corridors,
    description: caption,
    ...MAP_SIZES[size],
  };
  const { svg } = await drawPicture(request);
  return markup`<figure>\n${new Markup(svg)}<figcaption>${caption}</figcaption>\n</figure>\n`;
}
