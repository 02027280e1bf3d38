/** Which known site each site of a further file is. */
import { groupBy } from "../../network/collections";
import { geodesicKm } from "../../network/geodesic";
import type { Network, Position, Site } from "../../network/model";
import { siteLabel } from "../../network/words";
import type { DraftSite } from "../draft";
import { folded } from "./site-finder";

/** Two pins on one building. */
const SAME_PLACE_KM = 0.05;
const KM_PER_DEGREE = 110;

/** What a reader calls the place where lines end away from any site. */
export const isUnnamedJunction = ({ id, name }: Site): boolean =>
  name === undefined && /^Junction \d+$/.test(id);

/** Infinity unless the two are at one place. */
function gapOn(coordinates: Network["coordinates"], a?: Position, b?: Position): number {
  if (!a || !b) return Infinity;
  if (coordinates === "plane") return a.x === b.x && a.y === b.y ? 0 : Infinity;
  if (Math.abs(a.y - b.y) * KM_PER_DEGREE > SAME_PLACE_KM) return Infinity;
  const gap = geodesicKm(a, b);
  return gap <= SAME_PLACE_KM ? gap : Infinity;
}

export interface SiteMatches {
  readonly known: ReadonlyMap<DraftSite, Site>;
  /** Those whose name several known sites have, with nothing to tell which is meant. */
  readonly ambiguous: readonly DraftSite[];
}

/** By id, then by name, then by place. No known site is matched twice. */
export function matchSites(network: Network, incoming: readonly DraftSite[]): SiteMatches {
  const known = new Map<DraftSite, Site>();
  const ambiguous: DraftSite[] = [];
  const free = new Set(network.sites);
  if (free.size === 0) return { known, ambiguous };

  const byId = new Map(network.sites.map((site) => [site.id, site]));
  const byLabel = groupBy(network.sites, (site) => folded(siteLabel(site)));
  const labelUses = groupBy(incoming, (site) => folded(siteLabel(site)));
  const junctions = network.sites.filter(isUnnamedJunction);
  const gap = (a: Site, b: Site): number => gapOn(network.coordinates, a.position, b.position);
  const isNameless = (site: DraftSite): boolean => Boolean(site.hasMadeUpId) && !site.name;

  function nearest(site: Site, among: readonly Site[], within = SAME_PLACE_KM): Site | undefined {
    const near = among.filter((other) => gap(site, other) <= within && free.has(other));
    return near.sort((a, b) => gap(site, a) - gap(site, b)).at(0);
  }

  /** Every layer counts from 1, so a number with another name and another place is another site. */
  function isOnlyCounted(site: DraftSite): boolean {
    if (site.hasMadeUpId) return true;
    const other = byId.get(site.id);
    if (!/^\d+$/.test(site.id) || !site.name || !site.position) return false;
    if (!other?.name || !other.position || other.estimated) return false;
    return folded(site.name) !== folded(other.name) && gap(site, other) === Infinity;
  }

  function withSameId(site: DraftSite): Site | undefined {
    const other = byId.get(site.id);
    const isUnplaced = isNameless(site) && !site.position && !other?.name;
    return isUnplaced || !isOnlyCounted(site) ? other : undefined;
  }

  function withSameName(site: DraftSite): Site | undefined {
    if (isNameless(site)) return undefined;
    const label = folded(siteLabel(site));
    const namesakes = (byLabel.get(label) ?? []).filter((other) => free.has(other));
    const here = nearest(site, namesakes);
    if (here) return here;
    const hasOwnId = site.name !== undefined && !isOnlyCounted(site);
    if (hasOwnId) return namesakes.find((other) => !other.name && !other.position);
    if (labelUses.get(label)?.length !== 1) return site.position ? undefined : namesakes.at(0);
    if (namesakes.length > 1 && !site.position) ambiguous.push(site);
    return namesakes.length === 1 ? namesakes[0] : undefined;
  }

  const atPlace = (within: number) => (site: DraftSite) =>
    site.position && nearest(site, isNameless(site) ? network.sites : junctions, within);

  for (const find of [withSameId, withSameName, atPlace(0), atPlace(SAME_PLACE_KM)]) {
    for (const site of incoming) {
      const other = known.has(site) ? undefined : find(site);
      if (other && free.delete(other)) known.set(site, other);
    }
  }
  return { known, ambiguous };
}
