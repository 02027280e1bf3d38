/** The atlas as areas. Where there is no country, there is sea. */
import type { Position, Site } from "../model";
import { Areas } from "./areas";
import { ringsOfLake, ringsOfLand } from "./atlas";
import { readAtlas } from "./read-atlas";

export const LAKE = -1;

const KM_PER_DEGREE = 111.2;
/** The coarse coasts put many a harbour out at sea. Its country is looked for this far, in km. */
const SEARCH_RADII = [0, 2, 5, 10, 20];
const BEARINGS = Array.from({ length: 16 }, (_, step) => (step * Math.PI) / 8);

let world: Areas<number> | undefined;

/** Each means a country, by its place in the atlas, or `LAKE`. Lakes lie on top of countries. */
export function worldAreas(): Areas<number> {
  if (world) return world;
  const atlas = readAtlas();
  const positions = (rings: number[][][]): Position[][] =>
    rings.map((ring) => ring.map((point) => ({ x: point[0], y: point[1] })));
  const lands = atlas.lands.map(({ country, bounds, arcs }) => ({
    meaning: country,
    bounds,
    rings: () => positions(ringsOfLand(atlas, arcs)),
  }));
  const lakes = atlas.lakes.map((lake) => ({
    meaning: LAKE,
    bounds: lake.bounds,
    rings: () => positions(ringsOfLake(lake)),
  }));
  return (world = new Areas([...lands, ...lakes], true));
}

function countriesNear({ x, y }: Position): number[] {
  const squeeze = Math.cos((y * Math.PI) / 180);
  for (const km of SEARCH_RADII) {
    const degrees = km / KM_PER_DEGREE;
    for (const bearing of km === 0 ? [0] : BEARINGS) {
      const found = worldAreas()
        .at({ x: x + (degrees * Math.sin(bearing)) / squeeze, y: y + degrees * Math.cos(bearing) })
        .filter((area) => area !== LAKE);
      if (found.length > 0) return found;
    }
  }
  return [];
}

const homes = new WeakMap<readonly Site[], ReadonlySet<number>>();

export function countriesWith(sites: readonly Site[]): ReadonlySet<number> {
  const countries =
    homes.get(sites) ?? new Set(sites.flatMap(({ position: at }) => (at ? countriesNear(at) : [])));
  homes.set(sites, countries);
  return countries;
}
