/** Makes links of the lines of all the files: by the sites that they name, or else by where they run. */
import { type DrawnLine, drawnNetwork, type Piece } from "../../ground/drawn-network";
import { shareOf } from "../../ground/split-link";
import { knownPosition, type Surface, surfaceOf } from "../../ground/surface";
import { groupBy, without } from "../../network/collections";
import { namer } from "../../network/edits/fresh-names";
import type { Network, Position, Site } from "../../network/model";
import { siteLabel } from "../../network/words";
import { Findings, type Part } from "../assembly/findings";
import { isUnnamedJunction } from "../assembly/same-site";
import { SiteFinder } from "../assembly/site-finder";
import { gatherSites } from "../assembly/sites";
import type { DraftLink, LooseLink } from "../draft";
import { warnOfMetres } from "../graphs/length-scale";
import { Notes } from "../graphs/records";
import { type Join, joinsOf, joinWarnings } from "./joins";
import { samePlace } from "./lines";
import { oriented, warnOfStrayLines, withoutFalseNames } from "./named-ends";
import { toleranceOf } from "./tolerance";

type PlacedSite = Site & { readonly position: Position };

interface LineFile {
  readonly part: Part;
  readonly notes: Notes;
  /** The site that the file means by a name. */
  readonly find: (name?: string) => Site | undefined;
  readonly links: readonly LooseLink[];
}

export interface Joined {
  /** None has `lines` any more. */
  readonly parts: readonly Part[];
  /** Null where the files have no lines. */
  readonly joins: readonly Join[] | null;
}

/** `base` is the network that the files add to. Lines join its sites, and leave its links alone. */
export function joinLines(
  parts: readonly Part[],
  base: Network | undefined,
  snap: number | undefined,
): Joined {
  const drawn = parts.filter(({ draft }) => draft.lines?.length);
  if (drawn.length === 0) return { parts, joins: null };
  const { coordinates = "plane" } = drawn[0].draft;
  const surface = surfaceOf(coordinates);
  const { network, idsFor } = gatherSites(
    parts,
    { sites: [], links: [], ...base, coordinates },
    new Findings(),
  );
  const sites = network.sites.filter((site): site is PlacedSite => Boolean(knownPosition(site)));
  const files = drawn.map((part) => fileOf(part, network.sites, idsFor(part), surface));
  const lines = linesToJoin(files, sites, Boolean(snap));
  const found = drawnNetwork({
    surface,
    sites: sites.map(({ position }) => position),
    earlierJunctions: new Set(sites.flatMap((site, at) => (isUnnamedJunction(site) ? at : []))),
    lines: [...lines.values()],
    tolerance: toleranceOf(coordinates, snap),
    looseEndsReach: snap === undefined,
  });

  const owners = [...lines.keys()];
  const piecesOf = new Map(owners.map((link, line) => [link, found.pieces[line]]));
  const nextId = namer(
    "Junction ",
    network.sites.flatMap((site) => [site.id, siteLabel(site)]),
  );
  const junctions = found.junctions.map(({ position }) => ({ id: nextId(), position }));
  const nodes = [...sites, ...junctions];
  const everySite = [...network.sites, ...junctions];
  const placeOf = new Map(everySite.map(({ id, position }) => [id, position]));

  const joined = files.map(({ part, notes, find, links: loose }) => {
    const own = new Set(loose);
    const added = junctions
      .map((site, at) => ({ ...site, owner: owners[found.junctions[at].line] }))
      .flatMap(({ owner, ...site }) => (own.has(owner) ? { ...site, place: owner.place } : []));
    const links = withFreeIds(
      loose.flatMap((link) => linksOf(link, piecesOf.get(link), nodes, find)),
    );
    const idOf = (link: DraftLink, end: string): string => (!link.isJoined && find(end)?.id) || end;
    const byIds = links.map((link) => ({
      ...link,
      source: idOf(link, link.source),
      target: idOf(link, link.target),
    }));
    const joins = joinsOf(loose, piecesOf, nodes, added, surface);

    notes.warnings.push(...joinWarnings(joins, everySite, surface));
    warnOfMetres({ coordinates, sites: everySite, links: byIds }, notes);
    const routed = links.map((link, at) =>
      isStraight(byIds[at], placeOf) ? without(link, "route") : link,
    );
    const draft = {
      ...without(part.draft, "lines"),
      junctions: added.map((site) => without(site, "place")),
      links: [...part.draft.links, ...routed],
      warnings: [...part.draft.warnings, ...notes.warnings],
    };
    return { part: { ...part, draft }, joins };
  });
  return {
    parts: parts.map((part) => joined[drawn.indexOf(part)]?.part ?? part),
    joins: joined.flatMap(({ joins }) => joins),
  };
}

function fileOf(
  part: Part,
  sites: readonly Site[],
  ids: ReadonlyMap<string, string>,
  { distance }: Surface,
): LineFile {
  const finder = new SiteFinder(sites);
  const find = (name?: string): Site | undefined =>
    name === undefined ? undefined : finder.find(ids.get(name) ?? name);
  const positionOf = (name?: string): Position | undefined => find(name)?.position;
  const notes = new Notes();
  const links = withoutFalseNames(part.draft.lines ?? [], find, notes.warnings).map((link) => {
    const [from, to] = [link.source, link.target].map(positionOf);
    return { ...link, route: link.route && oriented(link.route, from, to, distance) };
  });
  warnOfStrayLines(links, positionOf, distance, notes.warnings);
  return { part, notes, find, links };
}

/** A line that names its ends is split only when a tolerance is asked for. */
function linesToJoin(
  files: readonly LineFile[],
  sites: readonly Site[],
  splitsNamed: boolean,
): Map<LooseLink, DrawnLine> {
  const numbers = new Map<Site | undefined, number>(sites.map((site, number) => [site, number]));
  const lines = new Map<LooseLink, DrawnLine>();
  for (const { links, find } of files) {
    for (const link of links) {
      const { source, target, route } = link;
      const isWhole = !splitsNamed && (source ?? target) !== undefined;
      if (!route || (isWhole && source && target)) continue;
      const named = [numbers.get(find(source)), numbers.get(find(target))] as const;
      lines.set(link, { route, named, isWhole });
    }
  }
  return lines;
}

/** A name outranks a position, which a named site may not even have. */
function linksOf(
  link: LooseLink,
  pieces: readonly Piece[] | undefined,
  nodes: readonly Site[],
  find: LineFile["find"],
): DraftLink[] {
  const { id, source, target } = link;
  if (!pieces) return source && target ? [{ ...link, source, target }] : [];
  return pieces.map(({ from, to, route, share }, at) => ({
    ...link,
    ...shareOf(link, share),
    id: id && pieces.length > 1 ? `${id} (${at + 1})` : id,
    source: ((at === 0 && find(source)) || nodes[from.node]).id,
    target: ((at === pieces.length - 1 && find(target)) || nodes[to.node]).id,
    route,
    isJoined: true,
  }));
}

/** The first piece of "Trunk" may meet a line that was called "Trunk (1)". */
function withFreeIds(links: readonly DraftLink[]): DraftLink[] {
  const uses = groupBy(links, ({ id }) => id);
  return links.map((link) =>
    link.isJoined && uses.get(link.id)?.length !== 1 ? without(link, "id") : link,
  );
}

/** A line straight from site to site is no route, and so the link follows a site that is moved. */
function isStraight(
  { source, target, route }: DraftLink,
  places: ReadonlyMap<string, Position | undefined>,
): boolean {
  if (route?.length !== 2) return false;
  return [places.get(source), places.get(target)].every(
    (place, end) => place && samePlace(place, route[end]),
  );
}
