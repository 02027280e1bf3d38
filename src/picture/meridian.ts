/** Where to cut the globe open so that a network is drawn in one piece. */
import type { Network } from "../network/model";

/** Into -180 up to 180. */
export function wrapLongitude(degrees: number): number {
  return degrees - 360 * Math.floor((degrees + 180) / 360);
}

/** In a narrower gap, a link that leaves the map would be too short to see. */
const NARROWEST_SEAM = 15;

/**
 * The meridian opposite the best gap between the sites' longitudes: of the gaps that are wide
 * enough, the one that the fewest links cross, and of those the widest.
 */
export function centralMeridian(network: Network): number {
  const longitudeOf = new Map<string, number>();
  for (const { id, position, drawnAt } of network.sites) {
    const place = position ?? drawnAt;
    if (place) longitudeOf.set(id, wrapLongitude(place.x));
  }
  const longitudes = [...new Set(longitudeOf.values())].sort((a, b) => a - b);
  if (longitudes.length === 0) return 0;

  const spans = network.links.flatMap(({ source, target }) => {
    const [from, to] = [longitudeOf.get(source), longitudeOf.get(target)];
    if (from === undefined || to === undefined) return [];
    return [{ from, eastward: wrapLongitude(to - from) }];
  });
  const crossings = (seam: number): number =>
    spans.filter(({ from, eastward }) => {
      const share = wrapLongitude(seam - from) / eastward;
      return share > 0 && share < 1;
    }).length;

  const gaps = longitudes
    .map((west, index) => {
      const width = (longitudes[index + 1] ?? longitudes[0] + 360) - west;
      return { seam: west + width / 2, width };
    })
    .sort((a, b) => b.width - a.width);
  const [best] = gaps
    .filter(({ width }, rank) => rank === 0 || width >= NARROWEST_SEAM)
    .map(({ seam }) => ({ seam, crossed: crossings(seam) }))
    .sort((a, b) => a.crossed - b.crossed);
  return wrapLongitude(best.seam + 180);
}
