/** ArcGIS and others put a feature's fields in its balloon, as a table or as lines of "name: value". */
import { isCurrency, kilometresIn, parseQuantity } from "../../text/numbers";
import { linkFieldOf, siteFieldOf } from "../tables/fields";

const LONGEST_DESCRIPTION = 20_000;
const ENTITIES = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'", nbsp: " " }),
);
const NUMERIC = new Set<string | undefined>(["cost", "length", "paths", "maxLinks", "weight"]);
/** The placemark's own shape says these better. */
const GEOMETRIC = new Set<string | undefined>(["lat", "lon", "latLon", "x", "y", "route"]);

const plainText = (html: string): string =>
  html
    .replace(/<[^<>]*>/g, "")
    .replace(/&(#?\w+);/g, (entity, name: string) => ENTITIES.get(name) ?? entity)
    .trim();

export function fieldsInDescription(description = ""): Record<string, string> {
  const html = description.slice(0, LONGEST_DESCRIPTION);
  const pairs = /<tr\b/i.test(html) ? tableRows(html) : namedLines(html);
  return Object.fromEntries(pairs.flatMap(fieldOf));
}

const tableRows = (html: string): string[][] =>
  html.split(/<tr\b[^<>]*>/i).map((row) =>
    row
      .split(/<\/tr>/i)[0]
      .split(/<t[dh]\b[^<>]*>/i)
      .slice(1)
      .map((cell, at) => (at === 0 ? plainText(cell).replace(/:$/, "") : plainText(cell))),
  );

const namedLines = (html: string): string[][] =>
  html
    .split(/<br\b[^<>]*>|<\/(?:p|li|div)>|\n/i)
    .map((line) => /^([^:=]{1,40})[:=](.*)$/.exec(plainText(line))?.slice(1) ?? [])
    .map((cells) => cells.map((cell) => cell.trim()));

/** A description may be prose, so "Cost: ask the vendor" is no field, and no fault either. */
function fieldOf(cells: readonly string[]): [string, string][] {
  if (cells.length !== 2 || cells[1] === "" || /^<null>$/i.test(cells[1])) return [];
  const [name, text] = cells;
  const fields = [linkFieldOf(name), siteFieldOf(name)];
  if (fields.some((field) => GEOMETRIC.has(field))) return [];
  if (!fields.some((field) => NUMERIC.has(field))) return [[name, text]];
  const quantity = parseQuantity(text, ".") ?? parseQuantity(text, ",");
  if (!quantity) return [];
  const { value, unit } = quantity;
  if (unit === undefined) return [[name, String(value)]];
  const fits = fields.includes("cost") ? isCurrency(unit) : kilometresIn(unit) !== undefined;
  return fits ? [[name, `${value} ${unit}`]] : [];
}
