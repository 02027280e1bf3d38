import { recordOf, groupBy } from "../../network/collections";
import { SITE_AMOUNTS } from "../../network/fields";
import type { Network, Position } from "../../network/model";
import { parseAnglePair } from "../../text/degrees";
import type { DraftSite } from "../draft";
import { type Fields, siteColumns, withWeightColumn } from "../tables/columns";
import type { Row } from "../tables/sheet";
import { AttributeCells } from "./attribute-cells";
import { asPosition, guessCoordinates, withinDegrees } from "./positions";
import { isTrue, type Notes, type SiteRecord } from "./records";

interface Placement {
  readonly positions: readonly (Position | undefined)[];
  readonly coordinates?: Network["coordinates"];
}

/** One site for each record, in order. `coordinates` is what the attributes' positions are in. */
export function readSites(
  records: readonly SiteRecord[],
  notes: Notes,
): { sites: DraftSite[]; coordinates?: Network["coordinates"] } {
  const fieldsOf = (names: readonly string[]): Fields =>
    withWeightColumn(siteColumns(names), names, notes.choices.weightColumn);
  const cells = new AttributeCells(records, fieldsOf, notes);
  const { rows } = cells.table;
  const names = rows.map(
    (row) => records[row.number].name ?? (cells.text(row, "name") || undefined),
  );
  const ids = rows.map(
    (row) => records[row.number].id ?? (cells.text(row, "id") || records[row.number].fallbackId),
  );
  const madeIds = idsFromNames(names, ids);
  const { positions, coordinates } = placement(records, cells, notes);
  const sites = rows.map((row, at): DraftSite => {
    const { place, attributes } = records[at];
    const id = ids[at] ?? madeIds[at];
    const isStated = records[at].id !== undefined || cells.text(row, "id") !== "";
    const isCounted = ids[at] === undefined ? id !== names[at] : /^\d+$/.test(id);
    return {
      place,
      id,
      hasMadeUpId: (!isStated && isCounted) || undefined,
      name: ids[at] === undefined && id === names[at] ? undefined : names[at],
      position: positions[at],
      estimated: (positions[at] && isTrue(cells.raw(row, "estimated"))) || undefined,
      drawnAt: asPosition([attributes.drawn_x, attributes.drawn_y]),
      hub: cells.isHub(row),
      ...recordOf(SITE_AMOUNTS, (key) => cells.quantity(row, key)?.value),
    };
  });
  return { sites, coordinates };
}

/** A site with no id goes by its name, numbered where that is shared, or else by its place in the file. */
function idsFromNames(
  names: readonly (string | undefined)[],
  ids: readonly (string | undefined)[],
): string[] {
  const namesakes = groupBy(names, (name) => name);
  const taken = new Set(ids);
  return names.map((name, at) => {
    if (ids[at] !== undefined) return "";
    let id = name ?? `Site ${at + 1}`;
    let number = 0;
    while (taken.has(id) || (namesakes.get(id)?.length ?? 0) > 1)
      id = `${name ?? "Site"} (${++number})`;
    taken.add(id);
    return id;
  });
}

/** All sites are placed in the first way that places any, since two ways share no scale. */
function placement(records: readonly SiteRecord[], cells: AttributeCells, notes: Notes): Placement {
  const each = (find: (row: Row) => Position | undefined): Placement["positions"] =>
    cells.table.rows.map((row) => records[row.number].position ?? find(row));
  if (cells.has("lat") || cells.has("lon")) {
    const positions = each((row) => cells.position(row, "lon", "lat"));
    return {
      positions,
      coordinates: records.some(({ position }) => position)
        ? undefined
        : namedDegrees(positions, notes),
    };
  }
  if (cells.has("x") && cells.has("y")) {
    return { positions: each((row) => cells.position(row, "x", "y")), coordinates: "plane" };
  }
  const written = each((row) => {
    const angles = parseAnglePair(cells.text(row, "latLon"));
    return angles && cells.positionOf(row, ...angles);
  });
  if (written.some(Boolean)) return { positions: written, coordinates: "geographic" };
  const paired = records.map((record) => pairIn(record, notes));
  if (paired.some(Boolean)) {
    return {
      positions: paired,
      coordinates: guessCoordinates(paired.map((position) => ({ position }))),
    };
  }
  const drawn = records.map(({ canvas }) => canvas && { x: canvas.x, y: 0 - canvas.y });
  return { positions: drawn, coordinates: drawn.some(Boolean) ? "plane" : undefined };
}

/** Converters put drawing positions under these names too. A few strays, or a swap, are faults instead. */
function namedDegrees(positions: Placement["positions"], notes: Notes): Network["coordinates"] {
  const known = positions.filter((position) => position !== undefined);
  const strays = known.filter(({ x, y }) => Math.abs(y) > 90 && !withinDegrees({ x: y, y: x }));
  if (2 * strays.length <= known.length) return "geographic";
  notes.warnings.push(
    "The latitudes and longitudes are not degrees, so they are read as y and x on a plane.",
  );
  return "plane";
}

/** NetworkX's `pos`, and its like: x first, as a list, an object or the text "x,y". */
function pairIn({ place, attributes }: SiteRecord, notes: Notes): Position | undefined {
  const { pos, position, coordinates } = attributes;
  const value = pos ?? [position, coordinates].find((other) => typeof other === "object");
  if (value === undefined || value === null || value === "") return undefined;
  const found = asPosition(typeof value === "string" ? value.match(/[^\s,()[\]!]+/g) : value);
  if (!found) notes.problem(place, "its position is not a pair of numbers. Correct or remove it.");
  return found;
}
