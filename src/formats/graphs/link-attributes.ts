import { groupBy } from "../../network/collections";
import type { Link, LinkStatus } from "../../network/model";
import { counted, listed, quoted } from "../../text/words";
import type { LooseLink } from "../draft";
import { asObject, asText, isList } from "../syntax/json";
import { columnsMentioning, linkColumns } from "../tables/columns";
import type { Row } from "../tables/sheet";
import { Units } from "../tables/units";
import { parseWkt } from "../text/wkt";
import { isPlaceholder, parseRiskGroups, parseStatus } from "../text/words";
import { AttributeCells } from "./attribute-cells";
import { asPosition } from "./positions";
import type { LinkRecord, Notes } from "./records";

/** One link for each record, in order. */
export function readLinks(
  records: readonly LinkRecord[],
  notes: Notes,
): { links: LooseLink[]; currency?: string } {
  const cells = new AttributeCells(records, linkColumns, notes);
  const units = new Units(cells);
  const statuses = statusesIn(cells, notes);
  // A "source" with no "target" is where the data came from.
  const hasEnds = cells.has("source") && cells.has("target");
  const links = cells.table.rows.map((row): LooseLink => {
    const record = records[row.number];
    const groups = [
      ...new Set([...(record.riskGroups ?? []), ...riskGroupsIn(cells.raw(row, "riskGroups"))]),
    ];
    return {
      place: record.place,
      id: record.id ?? (cells.text(row, "id") || record.fallbackId),
      hasMadeUpId: (record.id === undefined && cells.text(row, "id") === "") || undefined,
      source: record.source ?? ((hasEnds && cells.text(row, "source")) || undefined),
      target: record.target ?? ((hasEnds && cells.text(row, "target")) || undefined),
      cost: units.cost(row, cells.quantity(row, "cost")),
      length: record.length ?? units.length(row, cells.quantity(row, "length")),
      status: statuses.get(cells.text(row, "status")),
      riskGroups: groups.length > 0 ? groups : undefined,
      route: routeIn(cells, row),
      availability: cells.quantity(row, "availability")?.value,
    };
  });
  announceGuesses(cells, notes);
  return { links: withoutRepeatedIds(links, notes), currency: units.currency };
}

/** A layer's "status" may be about anything, and there is no column to unmark: so a warning, not a refusal. */
function statusesIn(cells: AttributeCells, notes: Notes): Map<string, LinkStatus | undefined> {
  const uses = groupBy(cells.table.rows, (row) => cells.text(row, "status"));
  const statuses = new Map([...uses.keys()].map((word) => [word, parseStatus(word)]));
  const readings = [...uses].flatMap(([word, rows]) => {
    const status = statuses.get(word);
    if (isPlaceholder(word) || status === word.toLowerCase()) return [];
    return `${quoted(word)} as ${status ?? "no status"} (${counted(rows.length, "link")})`;
  });
  if (readings.length > 0) notes.warnings.push(`Read the status ${listed(readings)}.`);
  return statuses;
}

/** A list, a list of texts as JSON or Python prints it, or names split by ; or |. */
function riskGroupsIn(value: unknown): string[] {
  if (isList(value)) return value.flatMap((name) => asText(name) ?? []);
  const text = asText(value);
  if (text === undefined || text === "[]") return [];
  const printed = /^\[(["'])(.*)\1\]$/.exec(text);
  return printed ? riskGroupsIn(printed[2].split(/["'], ?["']/)) : parseRiskGroups(text);
}

/** Well-known text, a GeoJSON line or a list of positions. Other text, such as "via Lyon", is no route. */
function routeIn(cells: AttributeCells, row: Row): Link["route"] {
  const value = cells.raw(row, "route");
  const points = asObject(value).coordinates ?? value;
  const isWkt = typeof value === "string" && /LINESTRING/i.test(value);
  if (!isWkt && !(isList(points) && typeof points[0] === "object")) return undefined;
  const route = isList(points)
    ? points.map(asPosition)
    : parseWkt("LINESTRING", String(value).trim());
  if (route && route.length > 1 && route.every((point) => point !== undefined)) return route;
  return cells.problem(
    row,
    "its route is not one line of two or more positions. Correct or remove it.",
  );
}

function announceGuesses(cells: AttributeCells, notes: Notes): void {
  const plainNames = { cost: /^(?:cost|price)/i, length: /^(?:length|dist|km)/i };
  for (const field of ["cost", "length"] as const) {
    const rivals = columnsMentioning(field, cells.names).map((at) => quoted(cells.names[at]));
    if (cells.has(field) && !plainNames[field].test(cells.heading(field).trim())) {
      notes.warnings.push(
        `Read the attribute ${quoted(cells.heading(field))} as each link's ${field}.`,
      );
    } else if (!cells.has(field) && rivals.length > 0) {
      notes.warnings.push(
        `Read no ${field}, as ${listed(rivals)} could each be it. Name the right one "${field}".`,
      );
    }
  }
}

/** NetworkX numbers the links of each pair from 0, and a cable's name may be on all its sections. */
function withoutRepeatedIds(links: LooseLink[], notes: Notes): LooseLink[] {
  const namesakes = groupBy(
    links.filter(({ id }) => id !== undefined),
    ({ id }) => id ?? "",
  );
  const repeated = [...namesakes].filter(([, group]) => group.length > 1);
  if (repeated.length === 0) return links;
  const names = repeated.map(([id, [, again]]) => `${quoted(id)} (again at ${again.place})`);
  notes.warnings.push(`Gave new ids to the links whose id is repeated: ${listed(names)}.`);
  const dropped = new Set<string | undefined>(repeated.map(([id]) => id));
  return links.map((link) => (dropped.has(link.id) ? { ...link, id: undefined } : link));
}
