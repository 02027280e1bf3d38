import { InputError } from "../input-error";
import { LIMITS } from "../limits";
import type { Link, Network, Position, Site } from "../model";
import { formatNumber } from "../../text/words";
import { siteLabel } from "../words";
import { changed, changeOf, type ChangeOf, mapped } from "./change";
import { namer, siteIdMaker } from "./fresh-names";

/** The next "Site 7", to be drawn at `place`. It is not yet in the network. */
export function newSite(network: Network, place?: Position, solved: readonly Network[] = []): Site {
  const { sites } = network;
  const name = namer(
    "Site ",
    [network, ...solved].flatMap((each) => each.sites.map(siteLabel)),
    sites.length + 1,
  )();
  const site = { id: siteIdMaker(network, solved)(), name };
  // Where no site has a position the drawing is only a diagram, and a place on it means nothing.
  const isDiagram = sites.length > 0 && sites.every(({ position }) => !position);
  return changed<Site>(site, isDiagram ? { drawnAt: place } : { position: place });
}

export function addSites(network: Network, added: readonly Site[]): Network {
  if (added.length === 0) return network;
  const sites = [...network.sites, ...added];
  if (sites.length > LIMITS.sites) {
    const limit = formatNumber(LIMITS.sites);
    throw InputError.at("Sites", `A network can have ${limit} sites at most. Delete some first.`);
  }
  const ids = new Set<string>();
  for (const { id } of sites) {
    if (ids.has(id)) throw idTaken(id);
    ids.add(id);
  }
  return { ...network, sites };
}

/** A position that is set is no longer an estimate, and the routes that end there follow it. */
export function changeSites(
  network: Network,
  ids: Iterable<string>,
  change: ChangeOf<Site>,
): Network {
  const chosen = new Set(ids);
  const moved = new Map<string, Position>();
  const sites = mapped(network.sites, (site) => {
    if (!chosen.has(site.id)) return site;
    const next = changed(site, changeOf(change, site));
    if (next.position?.x === site.position?.x && next.position?.y === site.position?.y) return next;
    if (next.position) moved.set(site.id, next.position);
    const drawnAt = next.position ? undefined : site.position;
    return changed(next, { estimated: undefined, drawnAt });
  });
  const links = mapped(network.links, (link) => withRouteEnds(link, moved));
  return sites === network.sites ? network : { ...network, sites, links };
}

function withRouteEnds(link: Link, moved: ReadonlyMap<string, Position>): Link {
  const { route, source, target } = link;
  if (!route || !(moved.has(source) || moved.has(target))) return link;
  const first = moved.get(source) ?? route[0];
  const last = moved.get(target) ?? route[route.length - 1];
  return { ...link, route: [first, ...route.slice(1, -1), last] };
}

/** A site without a position moves on the drawing only, so no length or cost changes. */
export function moveSites(network: Network, places: ReadonlyMap<string, Position>): Network {
  return changeSites(network, places.keys(), ({ id, position }) => {
    const place = places.get(id);
    return position ? { position: { ...position, ...place } } : { drawnAt: place };
  });
}

/** Without a name, a site goes by its id. */
export function renameSite(network: Network, id: string, name: string): Network {
  return changeSites(network, [id], { name: name.trim() || undefined });
}

/** The site's links, and its row in a table of weights, follow it. */
export function changeSiteId(network: Network, from: string, to: string): Network {
  if (from === to) return network;
  if (to === "") throw InputError.at(`Site ${from}`, "A site needs an id. Enter one.");
  const { sites, links, weights } = network;
  const isTabled = weights?.kind === "matrix";
  if (sites.some(({ id }) => id === to) || (isTabled && weights.siteIds.includes(to))) {
    throw idTaken(to);
  }
  const renamed = (id: string): string => (id === from ? to : id);
  return {
    ...network,
    sites: sites.map((site) => (site.id === from ? { ...site, id: to } : site)),
    links: mapped(links, (link) =>
      changed(link, { source: renamed(link.source), target: renamed(link.target) }),
    ),
    ...(isTabled && { weights: { ...weights, siteIds: weights.siteIds.map(renamed) } }),
  };
}

function idTaken(id: string): InputError {
  return InputError.at(`Site ${id}`, "Another site has this id. Give each its own.");
}
