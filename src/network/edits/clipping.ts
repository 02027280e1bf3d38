/** Copy and paste. */
import { InputError } from "../input-error";
import type { Link, Network, Position, Site } from "../model";
import { siteLabel } from "../words";
import { changed } from "./change";
import { linkIdMaker, namer, siteIdMaker } from "./fresh-names";
import { addLinks } from "./links";
import type { ItemIds } from "./remove";
import { addSites } from "./sites";

export type Clipping = Pick<Network, "coordinates" | "sites" | "links">;

/** The sites with the links among them, and the links with their ends. */
export function copyItems(network: Network, ids: ItemIds): Clipping {
  const [siteIds, linkIds] = [new Set(ids.sites), new Set(ids.links)];
  const links = network.links.filter(
    ({ id, source, target }) => linkIds.has(id) || (siteIds.has(source) && siteIds.has(target)),
  );
  const ends = new Set(links.flatMap(({ source, target }) => [source, target]));
  const sites = network.sites.filter(({ id }) => siteIds.has(id) || ends.has(id));
  return { coordinates: network.coordinates, sites, links };
}

/** The copies get fresh ids, and come after the network's own sites and links. */
export function pasteItems(
  network: Network,
  clipping: Clipping,
  shift: (position: Position) => Position,
  solved: readonly Network[] = [],
): Network {
  if (clipping.coordinates !== network.coordinates) {
    throw InputError.at("Paste", "Sites cannot be copied between a map and a grid.");
  }
  const [nextSiteId, nextLinkId] = [siteIdMaker(network, solved), linkIdMaker(network, solved)];
  const newIds = new Map(clipping.sites.map(({ id }) => [id, nextSiteId()]));
  const newId = (id: string): string => newIds.get(id) ?? id;
  const uniqueName = uniqueNamer(network);
  const shifted = (at?: Position): Position | undefined => at && { ...at, ...shift(at) };

  const sites = clipping.sites.map((site) =>
    changed<Site>(
      { ...site, id: newId(site.id), name: uniqueName(siteLabel(site)) },
      { position: shifted(site.position), drawnAt: shifted(site.drawnAt) },
    ),
  );
  const links = clipping.links.map((link) =>
    changed<Link>(
      { ...link, id: nextLinkId(), source: newId(link.source), target: newId(link.target) },
      // A route to a site that stays where it is cannot move as a whole.
      newIds.has(link.source) && newIds.has(link.target) ? { route: link.route?.map(shift) } : {},
    ),
  );
  return addLinks(addSites(network, sites), links);
}

function uniqueNamer({ sites }: Network): (name: string) => string {
  const taken = new Set(sites.map(siteLabel));
  return (name) => {
    const stem = name.replace(/ copy( \d+)?$/, "");
    const free = [name, `${stem} copy`].find((option) => !taken.has(option));
    const unique = free ?? namer(`${stem} copy `, taken, 2)();
    taken.add(unique);
    return unique;
  };
}
