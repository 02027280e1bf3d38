/** Positions for the sites that have none, from those of their neighbours. */
import type { Network, Position, Site } from "../../network/model";
import { endIndices } from "../../network/site-indices";

const SWEEPS = 30;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** How far a site is set off from one that it would hide, as a share of the network's extent. */
const OFFSET = 0.004;
const SMALLEST_EXTENT = 1e-9;

type Places = (Position | undefined)[];

/** A site with no link has no neighbours, and stays without a position. */
export function withEstimates(network: Network): readonly Site[] {
  const { sites } = network;
  const places: Places = sites.map((site) => site.position);
  const known = places.filter((place) => place !== undefined);
  if (known.length === 0 || known.length === sites.length) return sites;

  const geographic = network.coordinates === "geographic";
  const neighbours = neighbourLists(network);
  const amongNeighbours = (site: number): Position =>
    mean(
      neighbours[site].flatMap((other) => places[other] ?? []),
      geographic,
    );

  // Outward from the known sites, so that each estimate has a neighbour to go by.
  const reached = new Set(sites.flatMap((site, index) => (site.position ? index : [])));
  for (const site of reached) {
    places[site] ??= amongNeighbours(site);
    for (const other of neighbours[site]) reached.add(other);
  }
  const estimated = sites.flatMap((site, index) =>
    !site.position && neighbours[index].length > 0 ? index : [],
  );
  const centre = mean(known, geographic);
  for (const site of estimated) places[site] ??= centre;
  // Chains of unknown sites even out between their known ends.
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const site of estimated) places[site] = amongNeighbours(site);
  }

  const spread = spreader(known, geographic);
  return sites.map((site, index) => {
    const place = places[index];
    return site.position || !place ? site : { ...site, position: spread(place), estimated: true };
  });
}

function neighbourLists({ sites, links }: Network): number[][] {
  const sets = sites.map(() => new Set<number>());
  for (const link of links) {
    const ends = endIndices(sites, link);
    if (!ends) continue;
    sets[ends[0]].add(ends[1]);
    sets[ends[1]].add(ends[0]);
  }
  return sets.map((set) => [...set]);
}

/** Longitudes are averaged the short way round, across the antimeridian if need be. */
function mean(points: readonly Position[], geographic: boolean): Position {
  const origin = points[0].x;
  let east = 0;
  let north = 0;
  for (const { x, y } of points) {
    east += geographic ? wrapped(x - origin) : x - origin;
    north += y;
  }
  const x = origin + east / points.length;
  return { x: geographic ? wrapped(x) : x, y: north / points.length };
}

const wrapped = (longitude: number): number => longitude - 360 * Math.round(longitude / 360);

/** Sites that hang from one neighbour would all lie on it, with links of no length. They fan out. */
function spreader(known: readonly Position[], geographic: boolean): (place: Position) => Position {
  const range = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const origin = known[0].x;
  const xs = known.map(({ x }) => (geographic ? wrapped(x - origin) : x));
  const extent = Math.max(range(xs), range(known.map(({ y }) => y)));
  const step = OFFSET * (extent > SMALLEST_EXTENT ? extent : 1);
  const cellOf = ({ x, y }: Position): string =>
    `${Math.round((100 * x) / step)} ${Math.round((100 * y) / step)}`;
  const crowds = new Map(known.map((place) => [cellOf(place), 1]));
  return (place) => {
    const crowd = crowds.get(cellOf(place)) ?? 0;
    crowds.set(cellOf(place), crowd + 1);
    const radius = step * Math.sqrt(crowd);
    const x = place.x + radius * Math.cos(crowd * GOLDEN_ANGLE);
    const y = place.y + radius * Math.sin(crowd * GOLDEN_ANGLE);
    return geographic ? { x: wrapped(x), y: Math.max(-90, Math.min(90, y)) } : { x, y };
  };
}
