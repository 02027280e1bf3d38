/** Links that pass a site without serving it. */
import type { Link, Network, Position } from "../network/model";
import { RouteIndex } from "./route-index";
import { courseOf, knownPosition, surfaceOf } from "./surface";

export interface NearMiss {
  readonly site: string;
  readonly link: string;
  readonly metres: number;
}

/** Only on the globe is a distance known to be in metres. */
export type Laid = Pick<Network, "sites" | "links"> & Partial<Pick<Network, "coordinates">>;

export const NEAR_MISS_METRES = 2000;
/** In a city every link is within that of every site. */
const MOST_PER_SITE = 5;
const FIRST_REACH_METRES = 100;
/** A straight link says little of its way, so a site must be this much nearer to it than to its ends. */
const CLEARLY_NEARER = 10;
/** More straight links than this for each site are a list of offers, not a map. */
const MOST_STRAIGHT_PER_SITE = 10;

const isOffer = ({ route, status = "candidate" }: Link): boolean =>
  !route && status === "candidate";

export const hasTooManyOffers = ({ sites, links }: Laid): boolean =>
  links.filter(isOffer).length > MOST_STRAIGHT_PER_SITE * sites.length;

/** The links whose way is known or can be taken for straight, each with that way. */
export function laidLinks(
  { sites, links }: Laid,
  skipsOffers = hasTooManyOffers({ sites, links }),
): { link: Link; course: readonly Position[] }[] {
  const allowed = links.filter(({ status }) => status !== "forbidden");

  return allowed.flatMap((link) => {
    const course = skipsOffers && isOffer(link) ? undefined : courseOf(link, sites);
    return course ? { link, course } : [];
  });
}

/** The nearest first. */
export function nearMisses(
  network: Laid,
  withinMetres = NEAR_MISS_METRES,
  mostPerSite = MOST_PER_SITE,
): NearMiss[] {
  if (network.coordinates !== "geographic") return [];
  // The solver has weighed a generated link against those that stop on the way.
  const laid = laidLinks(network).filter(({ link }) => !("generated" in link));
  const index = new RouteIndex(
    surfaceOf("geographic"),
    laid.map(({ course }) => course),
  );
  const degrees = new Map<string, number>();
  for (const { source, target } of network.links) {
    for (const id of [source, target]) degrees.set(id, (degrees.get(id) ?? 0) + 1);
  }
  const missesOf = (id: string, position: Position, metres: number): NearMiss[] => {
    const seen = new Set<number>();
    return index.passes(position, metres / 1000).flatMap(({ route, along, gap }) => {
      const { link } = laid[route];
      if (seen.has(route) || link.source === id || link.target === id) return [];
      seen.add(route);
      const fromEnds = Math.min(along, index.lengthOf(route) - along);
      if (fromEnds <= (link.route ? 0 : CLEARLY_NEARER * gap)) return [];
      return { site: id, link: link.id, metres: Math.round(1000 * gap) };
    });
  };
  const misses = network.sites.flatMap((site) => {
    const position = knownPosition(site);
    // A junction needs no serving, unless a spur ends at it.
    if (!position || (site.paths === 0 && degrees.get(site.id) !== 1)) return [];
    for (let reach = FIRST_REACH_METRES; ; reach *= 3) {
      const found = missesOf(site.id, position, Math.min(reach, withinMetres));
      if (reach >= withinMetres || found.length >= mostPerSite) return found.slice(0, mostPerSite);
    }
  });
  return misses.sort((a, b) => a.metres - b.metres);
}
