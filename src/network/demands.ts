/** What a plan's path limits ask of each two sites. Sites go by their places in the list. */
import { groupBy } from "./collections";
import type { PathLimits, Requirement, Site } from "./model";
import { GENERAL_LIMITS, holdsAfterFailures, type LimitName } from "./path-limits";
import { pathsOf } from "./requirement";
import { siteIndices } from "./site-indices";

export interface Target {
  readonly site: number;
  /** The most that its path may measure. */
  readonly most: number;
  /** How many failures that must hold for. */
  readonly failures: number;
  /** The place in `pairs` of the limit, unless it is the general one. */
  readonly pair?: number;
}

/** One kind of limit on the paths that start at one site, or at the hubs. */
export interface Demand {
  readonly limit: LimitName;
  readonly sources: readonly number[];
  readonly targets: readonly Target[];
}

/** Sums of the same lengths in another order may differ in their last digits. */
export const withLeeway = (most: number): number => most * (1 + 1e-9);

/** A path's hops are the sites that it enters, optional junctions aside. */
export const isHop = ({ hub, paths }: Site): boolean => hub === true || paths !== 0;

const HUBS = -1;

/** `shortest` gives the lengths of paths with every candidate built. Only a detour asks for them. */
export function* demandsOf(
  sites: readonly Site[],
  requirement: Requirement,
  limits: PathLimits,
  shortest: (sources: readonly number[]) => ArrayLike<number>,
): Generator<Demand> {
  const hubs = sites.flatMap(({ hub }, site) => (hub ? site : []));
  const bound = sites.flatMap((site, at) => (isHop(site) && !site.hub ? at : []));
  const chosen = groupBy(chosenPairs(sites, limits), ({ from }) => from);
  const pathsBetween = (...ends: number[]): number => {
    const own = ends.filter((end) => end !== HUBS && !sites[end].hub);
    return own.length > 0
      ? Math.min(...own.map((end) => pathsOf(sites[end], requirement)))
      : requirement.k;
  };

  for (const from of new Set([...(hubs.length > 0 ? [HUBS] : bound), ...chosen.keys()])) {
    const sources = from === HUBS ? hubs : [from];
    const others = hubs.length > 0 && from !== HUBS ? [] : bound.filter((site) => site > from);
    for (const limit of sources.length > 0 ? GENERAL_LIMITS : []) {
      const general = limits[limit];
      const targets = new Map<number, Target>();
      const failuresTo = (site: number): number =>
        holdsAfterFailures(limit) ? pathsBetween(from, site) - 1 : 0;
      if (general !== undefined && others.length > 0) {
        const scale = limit === "maxDetour" ? shortest(sources) : null;
        for (const site of others) {
          targets.set(site, {
            site,
            most: general * (scale?.[site] ?? 1),
            failures: failuresTo(site),
          });
        }
      }
      for (const { to: site, pair } of chosen.get(from) ?? []) {
        const most = limit === "maxDetour" ? undefined : limits.pairs?.[pair][limit];
        const rival = targets.get(site);
        if (most === undefined || (rival?.pair !== undefined && rival.most < most)) continue;
        targets.set(site, { site, most, failures: failuresTo(site), pair });
      }
      if (targets.size > 0) yield { limit, sources, targets: [...targets.values()] };
    }
  }
}

/** Without those that bind nothing: of an optional junction, of a site that is gone, or of a hub to the hubs. */
function chosenPairs(
  sites: readonly Site[],
  { pairs = [] }: PathLimits,
): { from: number; to: number; pair: number }[] {
  const indices = siteIndices(sites);
  const hubs = sites.filter(({ hub }) => hub);
  return pairs.flatMap(({ source, target }, pair) => {
    // With one hub, a path to that hub is the path to the hubs.
    const named = [source, target].filter(
      (id) => id !== undefined && (hubs.length !== 1 || id !== hubs[0].id),
    );
    const ends = named.flatMap((id) => indices.get(id ?? "") ?? []).sort((a, b) => a - b);
    if (ends.length === 0 || ends.length < named.length || !ends.every((end) => isHop(sites[end])))
      return [];
    if (ends.length === 2) return { from: ends[0], to: ends[1], pair };
    return sites[ends[0]].hub ? [] : { from: HUBS, to: ends[0], pair };
  });
}
