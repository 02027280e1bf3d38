import type { Network, Position } from "../../../src/network/model";
import { withLayout } from "../../../src/picture/layout";

/** Lays out the sites that have no place, once: they then stay put while links come and go. */
export function steadyLayout(): (network: Network) => Network {
  const places = new Map<string, Position | undefined>();
  let coordinates: Network["coordinates"] | undefined;
  return (network) => {
    // A place on a diagram is nowhere on the map that it has become.
    if (network.coordinates !== coordinates) places.clear();
    coordinates = network.coordinates;
    if (network.sites.every((site) => site.position ?? site.drawnAt)) return network;
    const sites = network.sites.map((site) =>
      (site.position ?? site.drawnAt) ? site : { ...site, drawnAt: places.get(site.id) },
    );
    const laidOut = withLayout({ ...network, sites });
    laidOut.sites.forEach(({ id, drawnAt }, index) => {
      if (!sites[index].position && !sites[index].drawnAt) places.set(id, drawnAt);
    });
    return laidOut;
  };
}
