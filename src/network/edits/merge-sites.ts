import { InputError } from "../input-error";
import type { Link, Network, Position, Requirement, Site } from "../model";
import { pathsOf } from "../requirement";
import { changed, mapped } from "./change";

/**
 * The first site stays and takes over the links of the others, whose routes are led on to it.
 * It needs as many paths as any of them did, and has the ports and the weight of all. Links among them go.
 */
export function mergeSites(
  network: Network,
  ids: readonly string[],
  requirement: Requirement,
): Network {
  const merged = [...new Set(ids)].map((id) => {
    const site = network.sites.find((each) => each.id === id);
    if (!site) throw InputError.at(`Site ${id}`, "There is no such site to merge.");
    return site;
  });
  if (merged.length < 2) return network;
  const kept = mergedSite(merged, requirement);
  const gone = new Set(merged.slice(1).map(({ id }) => id));
  const isMerged = (id: string): boolean => id === kept.id || gone.has(id);
  const sites = network.sites.filter(({ id }) => !gone.has(id));
  const links = network.links.filter(
    ({ source, target }) => !(isMerged(source) && isMerged(target)),
  );
  return {
    ...network,
    sites: sites.map((site) => (site.id === kept.id ? kept : site)),
    links: mapped(links, (link) => ledTo(link, kept, gone)),
  };
}

function mergedSite(sites: readonly Site[], requirement: Requirement): Site {
  const placed = sites.find(({ position, estimated }) => position && !estimated) ?? sites[0];
  const neediest = sites.reduce((a, b) =>
    pathsOf(b, requirement) > pathsOf(a, requirement) ? b : a,
  );
  const ports = sites.reduce((sum, { maxLinks = Infinity }) => sum + maxLinks, 0);
  const weights = sites.flatMap(({ weight }) => weight ?? []);
  const all = sites.reduceRight((later, site) => ({ ...later, ...site }));
  return changed(all, {
    name: sites[0].name,
    position: placed.position,
    estimated: placed.estimated,
    drawnAt: placed.drawnAt,
    paths: neediest.paths,
    maxLinks: Number.isFinite(ports) ? ports : undefined,
    weight: weights.length > 0 ? weights.reduce((sum, weight) => sum + weight) : undefined,
  });
}

function ledTo(link: Link, { id, position }: Site, gone: ReadonlySet<string>): Link {
  const { route } = link;
  const onward = (end?: Position): Position[] =>
    position && (end?.x !== position.x || end.y !== position.y) ? [position] : [];
  if (gone.has(link.source)) {
    return changed(link, { source: id, route: route && [...onward(route[0]), ...route] });
  }
  if (!gone.has(link.target)) return link;
  return changed(link, { target: id, route: route && [...route, ...onward(route.at(-1))] });
}
