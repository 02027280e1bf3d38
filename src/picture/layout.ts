/** Somewhere to draw the sites that have no position. It never changes a length or a cost. */
import type { Network, Position } from "../network/model";
import { boxAround, spiralPoint, type Point } from "./geometry";
import { DRAWING_SPAN, projectionOf, toDrawing, toPosition, type Projection } from "./projection";
import { stressLayout, type Distances } from "./stress-layout";

/** In drawing units, between a site and the neighbours that it is put beside. */
const SPACING = 45;

/** The same network with `drawnAt` on each site that had nowhere to be drawn. */
export function withLayout(network: Network): Network {
  if (network.sites.every((site) => site.position ?? site.drawnAt)) return network;
  const positions = layOut(network, projectionOf(network));
  const sites = network.sites.map((site, index) =>
    (site.position ?? site.drawnAt) ? site : { ...site, drawnAt: positions[index] },
  );
  return { ...network, sites };
}

/** A position for every site, in order: its own where it has one. */
export function layOut(network: Network, projection: Projection): Position[] {
  const given = network.sites.map((site) => site.position ?? site.drawnAt);
  if (given.every((position) => position !== undefined)) return given;

  const neighbours = neighboursOf(network);
  const points = given.map((position) => position && toDrawing(projection, position));
  placeBesideNeighbours(points, neighbours);

  const placed = points.filter((point) => point !== undefined);
  const loose = [...points.keys()].filter((site) => !points[site]);
  const distances = tableDistances(network, loose) ?? hopDistances(neighbours, loose);
  const shape = stressLayout(loose.length, distances);
  const fitted = fitBelow(placed, shape, projection.coordinates === "geographic" ? 0.3 : 1);
  loose.forEach((site, index) => (points[site] = fitted[index]));
  return points.map((point, site) => given[site] ?? toPosition(projection, point as Point));
}

function neighboursOf({ sites, links }: Network): number[][] {
  const indexOf = new Map(sites.map((site, index) => [site.id, index]));
  const neighbours = sites.map((): number[] => []);
  for (const link of links) {
    const [source, target] = [indexOf.get(link.source), indexOf.get(link.target)];
    if (source === undefined || target === undefined) continue;
    neighbours[source].push(target);
    neighbours[target].push(source);
  }
  return neighbours;
}

/** Works outward from the sites that have a place, as far as links lead. */
function placeBesideNeighbours(points: (Point | undefined)[], neighbours: number[][]): void {
  const queue = [...points.keys()].filter((site) => points[site]);
  for (const site of queue) {
    let turn = 0;
    for (const next of neighbours[site]) {
      if (points[next]) continue;
      const box = boxAround(neighbours[next].flatMap((other) => points[other] ?? []));
      const middle = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
      points[next] = spiralPoint(middle, ++turn, SPACING);
      queue.push(next);
    }
  }
}

/** A file's own table of weights says more about the lie of the land than its links do. */
function tableDistances({ sites, weights }: Network, loose: number[]): Distances | undefined {
  if (weights?.kind !== "matrix") return undefined;
  const rowOf = new Map(weights.siteIds.map((id, row) => [id, row]));
  const rows = loose.map((site) => rowOf.get(sites[site].id) ?? -1);
  const weight = (a: number, b: number): number => {
    if (a === b) return 0;
    const [high, low] = [Math.max(rows[a], rows[b]), Math.min(rows[a], rows[b])];
    return low < 0 ? Infinity : weights.lowerTriangle[(high * (high - 1)) / 2 + low];
  };
  return { from: (a) => rows.map((_, b) => weight(a, b)), near: () => [] };
}

function hopDistances(neighbours: number[][], loose: number[]): Distances {
  const rank = new Map(loose.map((site, index) => [site, index]));
  const adjacent = loose.map((site) => [
    ...new Set(neighbours[site].flatMap((other) => rank.get(other) ?? [])),
  ]);
  const from = (start: number): number[] => {
    const hops = loose.map(() => Infinity);
    hops[start] = 0;
    const queue = [start];
    for (const site of queue) {
      for (const next of adjacent[site]) {
        if (hops[next] < Infinity) continue;
        hops[next] = hops[site] + 1;
        queue.push(next);
      }
    }
    return hops;
  };
  return { from, near: (site) => adjacent[site] };
}

/** Fills a share of the drawing, or takes a modest place under the sites that are there already. */
function fitBelow(placed: readonly Point[], shape: readonly Point[], share: number): Point[] {
  const own = boxAround(shape);
  const extent = Math.max(own.right - own.left, own.bottom - own.top) || 1;
  const alone = placed.length === 0;
  const span = alone ? share * DRAWING_SPAN : SPACING * Math.sqrt(shape.length);
  const scale = span / extent;
  const others = boxAround(placed);
  const top = alone ? ((own.top - own.bottom) * scale) / 2 : others.bottom + SPACING;
  return shape.map(({ x, y }) => ({
    x: (others.left + others.right) / 2 + (x - (own.left + own.right) / 2) * scale,
    y: top + (y - own.top) * scale,
  }));
}
