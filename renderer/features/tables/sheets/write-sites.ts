import { parseYesOrNo } from "../../../../src/formats/text/words";
import { addSites, type Change, changeSiteId, changeSites } from "../../../../src/network/edits";
import { siteIdMaker } from "../../../../src/network/edits/fresh-names";
import { type Amount, SITE_AMOUNTS, SITE_FIELDS } from "../../../../src/network/fields";
import type { Network, Position, Site } from "../../../../src/network/model";
import { positionFault, siteFault } from "../../../../src/network/ranges";
import { splitPosition } from "../../../../src/text/typed";
import { quoted } from "../../../../src/text/words";
import { claimIds } from "./claim-ids";
import { EntryReader } from "./entry-reader";
import type { Column, Entry, Written } from "./sheet";

export function writeSites(
  network: Network,
  columns: readonly Column[],
  given: readonly Entry[],
  solved?: readonly Network[],
): Written {
  const reader = new EntryReader(columns, given.map(withPairSplit));
  const { entries } = reader;
  const { sites } = network;
  const ids = claimIds(
    reader,
    sites.map(({ id }) => id),
    siteIdMaker(network, solved),
  );
  const changes = new Map(
    entries.map((entry, at) => [ids[at], siteChange(reader, entry, network)]),
  );
  reader.throwProblems();

  const renamed = entries.reduce(
    (next, { row }, at) => (row === null ? next : changeSiteId(next, sites[row].id, ids[at])),
    network,
  );
  const added = ids.filter((_, at) => entries[at].row === null).map((id) => ({ id }));
  const written = changeSites(addSites(renamed, added), ids, ({ id }) => changes.get(id) ?? {});
  return { network: written, ids, notes: reader.notes };
}

/** A site cannot have half a position, so the first of its two cells also takes both. */
function withPairSplit(entry: Entry): Entry {
  const { cells } = entry;
  const [first, second] = cells.has("lat") ? (["lat", "lon"] as const) : (["x", "y"] as const);
  const halves = !cells.has(second) && splitPosition(cells.get(first) ?? "", first === "lat");
  if (!halves) return entry;
  return { ...entry, cells: new Map(cells).set(first, halves[0]).set(second, halves[1]) };
}

function siteChange(reader: EntryReader, entry: Entry, network: Network): Change<Site> {
  const { cells } = entry;
  const amount = (id: Amount<Site>): Change<Site> => {
    if (!cells.has(id)) return {};
    if (id === "availability") return { availability: reader.availability(entry) };
    const change = { [id]: reader.number(entry, id, { integer: SITE_FIELDS[id].range?.integer }) };
    reader.check(entry, id, siteFault(change));
    return change;
  };
  const isMoved = (["lat", "lon", "x", "y"] as const).some((id) => cells.has(id));
  return {
    ...(cells.has("name") && { name: cells.get("name") || undefined }),
    ...(cells.has("hub") && { hub: hubOf(reader, entry) }),
    ...(isMoved && { position: positionOf(reader, entry, network) }),
    ...Object.fromEntries(SITE_AMOUNTS.flatMap((id) => Object.entries(amount(id)))),
  };
}

function hubOf(reader: EntryReader, entry: Entry): true | undefined {
  const text = entry.cells.get("hub") ?? "";
  const isHub = text === "" ? false : parseYesOrNo(text);
  if (isHub === undefined)
    reader.problem(entry, "hub", `${quoted(text)} will not do. Enter yes or no.`);
  return isHub || undefined;
}

function positionOf(reader: EntryReader, entry: Entry, network: Network): Position | undefined {
  const { row, cells } = entry;
  const old = row === null ? undefined : network.sites[row].position;
  const isGeographic = network.coordinates === "geographic";
  const [east, north] = isGeographic ? (["lon", "lat"] as const) : (["x", "y"] as const);
  const [hasEast, hasNorth] = [east, north].map((id) =>
    cells.has(id) ? cells.get(id) !== "" : old !== undefined,
  );
  if (hasEast !== hasNorth) {
    const both = isGeographic ? "48.85, 2.35 under Latitude" : "10; 25 under X";
    return reader.problem(
      entry,
      hasEast ? north : east,
      `a position needs both numbers or neither. Enter both at once, as ${both}, or clear both.`,
    );
  }
  const coordinate = (id: typeof east | typeof north, axis: "x" | "y"): number | undefined => {
    if (!cells.has(id)) return old?.[axis];
    return id === "lat" || id === "lon" ? reader.degrees(entry, id) : reader.number(entry, id);
  };
  const [x, y] = [coordinate(east, "x"), coordinate(north, "y")];
  if (x === undefined || y === undefined) return undefined;
  reader.check(
    entry,
    cells.has(north) ? north : east,
    positionFault({ x, y }, network.coordinates),
  );
  return { ...old, x, y };
}
