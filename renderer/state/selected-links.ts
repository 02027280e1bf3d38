/** The selection holds ids. A generated link is in no list, so its ends are looked up here. */
import type { Link, Network } from "../../src/network/model";
import type { LinkEnds } from "../../src/network/result";
import { siteIndices } from "../../src/network/site-indices";
import { currentProject } from "./project";

const shownOnMap = new Map<string, LinkEnds>();

/** To be called before links are selected from a view that may not outlive the selection. */
export function rememberLinks(links: Iterable<Link>): void {
  // One with a route is either listed or along corridors, and those cannot be edited.
  for (const { id, source, target, route } of links)
    if (!route) shownOnMap.set(id, { id, source, target });
}

/** The listed ones in their order, then the generated ones. */
export function linksByIds(network: Network, ids: ReadonlySet<string>): Link[] {
  if (ids.size === 0) return [];
  const listed = network.links.filter(({ id }) => ids.has(id));
  const listedIds = new Set(listed.map(({ id }) => id));
  const sites = siteIndices(network.sites);
  const designed = new Map(
    currentProject()
      .latest?.result.links.filter(({ pieces }) => !pieces)
      .map((link) => [link.id, link]),
  );
  const generated = [...ids]
    .filter((id) => !listedIds.has(id))
    .flatMap((id) => designed.get(id) ?? shownOnMap.get(id) ?? [])
    .filter(({ source, target }) => sites.has(source) && sites.has(target))
    .map(({ id, source, target }) => ({ id, source, target }));
  return [...listed, ...generated];
}
