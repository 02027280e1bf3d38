import { recordOf, groupBy } from "../../network/collections";
import { SITE_AMOUNTS } from "../../network/fields";
import type { Position } from "../../network/model";
import { parseAnglePair } from "../../text/degrees";
import { parseNumber } from "../../text/numbers";
import { quoted } from "../../text/words";
import type { DraftSite } from "../draft";
import { parseWkt } from "../text/wkt";
import { isPlaceholder } from "../text/words";
import type { Cells } from "./cells";
import { isLabelledTotal, isNote } from "./notes-and-totals";
import { filledCells, type Row } from "./sheet";

/** `linked` has the ends of the file's links: what a link names is a site, whatever it looks like. */
export function readSites(cells: Cells, linked: ReadonlySet<string>): DraftSite[] {
  const fault = headerFault(cells);
  if (fault) return cells.problem(cells.table.header, fault) ?? [];
  const key = cells.has("id") ? "id" : "name";
  const sites = cells.table.rows.flatMap((row): DraftSite | [] => {
    const isLinked = linked.has(cells.text(row, key));
    if (!isLinked && isNoteOrTotal(cells, row)) {
      cells.skip(row);
      return [];
    }
    const name = cells.label(row, "name");
    const id = cells.label(row, "id") || name;
    if (cells.isShifted(row)) return { id, place: cells.place(row) };
    return {
      id,
      name: key === "id" && name !== "" ? name : undefined,
      position: positionIn(cells, row),
      estimated: /^(?:yes|y|true|1|x)$/i.test(cells.text(row, "estimated")) || undefined,
      hub: cells.isHub(row),
      ...recordOf(SITE_AMOUNTS, (key) => cells.quantity(row, key)?.value),
      place: cells.place(row),
    };
  });
  return key === "name" ? withNamesakesApart(sites) : sites;
}

function headerFault(cells: Cells): string | undefined {
  if (!cells.has("id") && !cells.has("name")) {
    return 'no column names the sites. Head one "id" or "name".';
  }
  for (const [one, other] of [
    ["lat", "lon"],
    ["lon", "lat"],
    ["x", "y"],
    ["y", "x"],
  ] as const) {
    if (cells.has(one) && !cells.has(other)) {
      return `there is a column ${quoted(cells.heading(one))}, but none headed "${other}". Add it.`;
    }
  }
  return undefined;
}

function isNoteOrTotal(cells: Cells, row: Row): boolean {
  const { rows } = cells.table;
  const isNamed = cells.text(row, "id") !== "" || cells.text(row, "name") !== "";
  const isPlaced = (["lat", "x", "latLon"] as const).some((field) =>
    /\d/.test(cells.text(row, field)),
  );
  if (isLabelledTotal(row)) return !isPlaced || addsUpPositions(cells, row);
  if (!isNamed) return !isPlaced || (row === rows.at(-1) && row.afterEmptyRow);
  // In a plain list of names, a long one is still a name.
  const isUnlikeTheFirst = row.afterEmptyRow || filledCells(rows[0]).length > 1;
  return !isPlaced && isUnlikeTheFirst && isNote(row);
}

/** A careless totals row sums every column. */
function addsUpPositions(cells: Cells, total: Row): boolean {
  const field = cells.has("lat") ? "lat" : "x";
  const valueIn = (row: Row): number => parseNumber(cells.text(row, field)) ?? 0;
  const { rows } = cells.table;
  if (total !== rows.at(-1) || rows.length < 3) return false;
  const sum = rows.slice(0, -1).reduce((partial, row) => partial + valueIn(row), 0);
  return Math.abs(sum - valueIn(total)) < Math.abs(sum) / 1000;
}

function positionIn(cells: Cells, row: Row): Position | undefined {
  if (cells.has("lat")) return cells.position(row, "lon", "lat");
  if (cells.has("x")) return cells.position(row, "x", "y");
  const text = cells.text(row, "latLon");
  if (isPlaceholder(text)) return undefined;
  const point = parseWkt("POINT", text)?.[0];
  if (point) return point;
  const angles = parseAnglePair(text);
  if (!angles) {
    return cells.problem(row, `${quoted(text)} is not a position. Write it as 48.85, 2.35.`);
  }
  const isLongitudeFirst = angles[0].axis === "lon";
  const [lat, lon] = isLongitudeFirst ? angles.toReversed() : angles;
  return cells.positionOf(row, lat, lon);
}

/** With no ids, two Springfields get one each, and a link to "Springfield" is then ambiguous. */
function withNamesakesApart(sites: readonly DraftSite[]): DraftSite[] {
  const byName = groupBy(sites, (site) => site.id);
  return sites.map((site) => {
    const namesakes = byName.get(site.id) ?? [];
    if (namesakes.length === 1 || site.id === "") return site;
    return {
      ...site,
      id: `${site.id} (${namesakes.indexOf(site) + 1})`,
      name: site.id,
      hasMadeUpId: true,
    };
  });
}
