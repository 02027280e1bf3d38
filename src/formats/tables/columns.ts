/** Which column of a table holds what. */
import { groupBy } from "../../network/collections";
import { wordsOf } from "../text/words";
import { isRate, linkMeaningOf, siteMeaningOf, type Field } from "./fields";

export type Fields = readonly (Field | null)[];

interface Claim {
  readonly column: number;
  readonly field: Field;
  readonly rank: number;
}

function claims(
  headings: readonly string[],
  meaningOf: typeof siteMeaningOf | typeof linkMeaningOf,
): Map<Field, Claim[]> {
  const all = headings.flatMap((heading, column): Claim | [] => {
    const meaning = meaningOf(heading);
    return meaning ? { ...meaning, column } : [];
  });
  return groupBy(
    all.sort((a, b) => a.rank - b.rank),
    (claim) => claim.field,
  );
}

/** Each field goes to the column with the best claim to it. */
function award(width: number, byField: ReadonlyMap<Field, readonly Claim[]>): (Field | null)[] {
  const fields = new Array<Field | null>(width).fill(null);
  for (const [field, [best]] of byField) fields[best.column] = field;
  return fields;
}

export function siteColumns(headings: readonly string[]): Fields {
  const byField = claims(headings, siteMeaningOf);
  // Beside "Site ID", "Site" is the name.
  const name = byField
    .get("id")
    ?.slice(1)
    .find(({ column }) => !/id|code|key/i.test(headings[column]));
  if (name && !byField.has("name")) byField.set("name", [name]);
  if (byField.has("lat") && byField.has("lon")) byField.delete("latLon");
  if (byField.has("lat") || byField.has("latLon")) {
    byField.delete("x");
    byField.delete("y");
  }
  return award(headings.length, byField);
}

/** With the column that the planner names as the weights, and no other. */
export function withWeightColumn(
  fields: Fields,
  headings: readonly string[],
  name?: string,
): Fields {
  if (name === undefined) return fields;
  const plain = (heading: string): string => heading.trim().toLowerCase();
  const chosen = headings.map(plain).indexOf(plain(name));
  return fields.map((field, column) => {
    if (column === chosen) return "weight";
    return field === "weight" ? null : field;
  });
}

export function linkColumns(headings: readonly string[]): Fields {
  const byField = claims(headings, linkMeaningOf);
  for (const end of ["source", "target"] as const) {
    const names = byField.get(`${end}Name`);
    if (byField.has(end) || !names) continue;
    byField.set(end, names);
    byField.delete(`${end}Name`);
  }
  // Beside "Site A" and "Site Z", a "Source" is where the data came from.
  const target = byField.get("target")?.[0].column ?? 0;
  const unlikeTarget = ({ column }: Claim): number =>
    Math.abs(wordsOf(headings[column]).length - wordsOf(headings[target]).length) *
      headings.length +
    Math.abs(column - target);
  byField.get("source")?.sort((a, b) => unlikeTarget(a) - unlikeTarget(b));

  const fields = award(headings.length, byField);
  for (const field of ["cost", "length"] as const) {
    const mentions = columnsMentioning(field, headings).filter((column) => !fields[column]);
    if (!byField.has(field) && mentions.length === 1) fields[mentions[0]] = field;
  }
  return fields;
}

const MENTIONS = { cost: /^(?:costs?|prices?|capex)$/, length: /^(?:length|distance)$/ };

/** Headings such as "Monthly lease price", which no list of synonyms can foresee. */
export function columnsMentioning(field: "cost" | "length", headings: readonly string[]): number[] {
  const mentions = (heading: string): boolean =>
    !isRate(heading) &&
    !/\b(?:cent(?:re|er)|code|date|type|unit|source|contract)\b/.test(wordsOf(heading).join(" ")) &&
    wordsOf(heading).some((word) => MENTIONS[field].test(word));
  return headings.flatMap((heading, column) => (mentions(heading) ? column : []));
}

export interface Header {
  readonly kind: "sites" | "links";
  readonly fields: Fields;
  /** How many of its columns are understood. */
  readonly known: number;
}

/** What a row would head, were it a header. */
export function headerOf(headings: readonly string[]): Header | undefined {
  const header = (kind: Header["kind"], fields: Fields): Header => ({
    kind,
    fields,
    known: fields.filter(Boolean).length,
  });
  const links = header("links", linkColumns(headings));
  const has = (field: Field): boolean => links.fields.includes(field);
  const sites = header("sites", siteColumns(headings));
  // Beside a site's name and position, "Start" and "End" are dates.
  const hasDates =
    sites.known > links.known && /^end$/i.test(headings[links.fields.indexOf("target")] ?? "");
  if (has("source") && has("target") && !hasDates) return links;
  const tellsOfLinks = has("cost") || has("riskGroups") || sites.known === 0;
  const isPriceList = has("id") && links.known > 1 && tellsOfLinks && sites.known <= 1;
  // With one end and a cost it is a table of links that lacks a column, and must be told so.
  const isLopsided = (has("source") || has("target")) && links.known > Math.max(1, sites.known);
  if (isPriceList || isLopsided) return links;
  const isNamed = sites.fields.includes("id") || sites.fields.includes("name");
  if (isNamed) return sites;
  if (sites.known < 2) return undefined;
  // Beside a position, whatever comes first ("Exchange", "Data centre") is what names the site.
  const first = headings.findIndex((heading, column) => heading !== "" && !sites.fields[column]);
  return first < 0 ? sites : header("sites", sites.fields.with(first, "name"));
}
