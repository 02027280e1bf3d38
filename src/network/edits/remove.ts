import type { Network } from "../model";

export interface ItemIds {
  readonly sites?: Iterable<string>;
  readonly links?: Iterable<string>;
}

/** A site takes its links with it. */
export function removeItems(network: Network, ids: ItemIds): Network {
  const [goneSites, goneLinks] = [new Set(ids.sites), new Set(ids.links)];
  const sites = network.sites.filter(({ id }) => !goneSites.has(id));
  const links = network.links.filter(
    ({ id, source, target }) =>
      !goneLinks.has(id) && !goneSites.has(source) && !goneSites.has(target),
  );
  if (sites.length < network.sites.length) return { ...network, sites, links };
  return links.length < network.links.length ? { ...network, links } : network;
}
