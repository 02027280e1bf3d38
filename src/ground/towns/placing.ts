/** Places sites that have only names, at the towns that fit them all best. */
import { without } from "../../network/collections";
import { changeSites } from "../../network/edits";
import { geodesicKm } from "../../network/geodesic";
import type { Network, Position, Site } from "../../network/model";
import { siteLabel } from "../../network/words";
import type { Gazetteer, Town } from "./gazetteer";
import { likelihood, type TownMatch, townsCalled } from "./search";

export interface Suggestion {
  readonly site: Site;
  /** The likeliest first. None may fit. */
  readonly towns: readonly Town[];
  /** The likeliest is so far from the other sites that it may well be a namesake. */
  readonly isRemote: boolean;
}

/** Of the names and the known positions, so many tell where the network is. */
const SAMPLE = 40;
const LEAST_REACH_KM = 100;
/** As a multiple of the usual distance from the network's centre. */
const REMOTE = 5;

const isPlaced = (site: Site): boolean => site.position !== undefined && !site.estimated;

/** A network with no position at all is on a plane only for want of any. */
export const mayBeOnMap = ({ coordinates, sites, weights }: Network): boolean =>
  coordinates === "geographic" || (!weights && sites.every(({ position }) => !position));

export const sitesToPlace = (network: Network): Site[] =>
  mayBeOnMap(network) ? network.sites.filter((site) => !isPlaced(site)) : [];

export function suggestTowns(gazetteer: Gazetteer, network: Network): Suggestion[] {
  const sites = sitesToPlace(network);
  const matches = sites.map((site) => townsCalled(gazetteer, siteLabel(site)));
  const known = network.sites.filter(isPlaced).flatMap(({ position }) => position ?? []);
  const { centre, reach } = whereabouts(
    known.slice(0, SAMPLE),
    matches.filter((some) => some.length > 0).slice(0, SAMPLE),
  );
  return sites.map((site, at) => {
    const towns = ranked(matches[at], centre, reach).map(({ town }) => town);
    const distance = centre && towns.length > 0 ? geodesicKm(centre, towns[0].position) : 0;
    return { site, towns, isRemote: distance > REMOTE * reach };
  });
}

const ranked = (matches: readonly TownMatch[], centre?: Position, reach?: number): TownMatch[] =>
  matches.toSorted((a, b) => likelihood(b, centre, reach) - likelihood(a, centre, reach));

/** The place around which the names are likeliest together, and how far from it they then lie. */
function whereabouts(
  known: readonly Position[],
  matches: readonly (readonly TownMatch[])[],
): { centre?: Position; reach: number } {
  const options = [
    ...known,
    ...matches.flatMap((some) =>
      ranked(some)
        .slice(0, 8)
        .map(({ town }) => town.position),
    ),
  ];
  const scoreOf = (centre: Position): number =>
    matches.reduce(
      (sum, some) => sum + Math.max(...some.map((match) => likelihood(match, centre))),
      0,
    ) -
    known.reduce(
      (sum, place) => sum + 2 * Math.log10(LEAST_REACH_KM + geodesicKm(centre, place)),
      0,
    );
  const scores = options.map(scoreOf);
  const centre = options.at(scores.indexOf(Math.max(...scores)));
  if (!centre) return { reach: LEAST_REACH_KM };
  // Judged by size alone, names lie far apart only where the network itself does.
  const places = [...known, ...matches.map((some) => ranked(some, centre, 1000)[0].town.position)];
  const distances = places.map((place) => geodesicKm(centre, place)).sort((a, b) => a - b);
  return { centre, reach: Math.max(LEAST_REACH_KM, distances[distances.length >> 1]) };
}

/** Puts sites, by id, at places on the Earth. A diagram becomes a map, where its layout means nothing. */
export function placeOnMap(network: Network, places: ReadonlyMap<string, Position>): Network {
  if (places.size === 0) return network;
  const map: Network =
    network.coordinates === "geographic"
      ? network
      : {
          ...network,
          coordinates: "geographic",
          sites: network.sites.map((site) => without(site, "drawnAt")),
        };
  return changeSites(map, places.keys(), ({ id }) => ({
    position: places.get(id),
    estimated: undefined,
  }));
}
