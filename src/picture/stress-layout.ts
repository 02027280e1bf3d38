/**
 * Draws items so that their distances on the page are close to given ones, by stochastic gradient
 * descent on the stress (Zheng, Pawar and Goodman, "Graph drawing by stochastic gradient descent").
 * A large network measures each item against a few far-flung pivots and its own surroundings only.
 */
import { shuffled } from "../analysis/shuffle";
import { spiralPoint, type Point } from "./geometry";

export interface Distances {
  /** To every item. Infinity where there is no telling. */
  from(item: number): number[];
  /** The items at distance 1. */
  near(item: number): readonly number[];
}

/** Two items and how far apart they should be. */
interface Spring {
  readonly a: number;
  readonly b: number;
  readonly length: number;
}

/** About this many springs to pivots, whatever the size of the network. */
const PIVOT_SPRINGS = 100_000;
const LOCAL_SPRINGS_PER_ITEM = 12;
const ROUNDS = 30;
const LAST_STEP = 0.05;

export function stressLayout(count: number, distances: Distances): Point[] {
  const start = Array.from({ length: count }, (_, item) => spiralPoint({ x: 0, y: 0 }, item, 1));
  const pivots = pivotSprings(count, distances);
  const known = pivots.filter(({ length }) => length > 0 && length < Infinity);
  if (known.length === 0) return start;

  const longest = known.reduce((most, { length }) => Math.max(most, length), 0);
  const shortest = known.reduce((least, { length }) => Math.min(least, length), longest);
  // Pieces that no link joins keep a little further apart than the ends of the largest piece.
  const apart = longest / 2 + 2 * shortest;
  const springs = shuffled([
    ...pivots.map(({ a, b, length }) => ({
      a,
      b,
      length: length === Infinity ? apart : Math.max(length, shortest),
    })),
    ...localSprings(count, distances),
  ]);

  const x = Float64Array.from(start, (point) => point.x * shortest);
  const y = Float64Array.from(start, (point) => point.y * shortest);
  const [firstStep, lastStep] = [longest ** 2, LAST_STEP * shortest ** 2];
  for (let round = 0; round < ROUNDS; round++) {
    const step = firstStep * (lastStep / firstStep) ** (round / (ROUNDS - 1));
    for (const { a, b, length } of springs) {
      const dx = x[a] - x[b];
      const dy = y[a] - y[b];
      const now = Math.sqrt(dx * dx + dy * dy) || length;
      const pull = (Math.min(1, step / (length * length)) * (now - length)) / (2 * now);
      x[a] -= pull * dx;
      y[a] -= pull * dy;
      x[b] += pull * dx;
      y[b] += pull * dy;
    }
  }
  return lyingFlat(start.map((_, item) => ({ x: x[item], y: y[item] })));
}

/** Each next pivot is the item furthest from the earlier ones. */
function pivotSprings(count: number, distances: Distances): Spring[] {
  const springs: Spring[] = [];
  const toPivots = new Array<number>(count).fill(Infinity);
  for (let pivots = 0, a = 0; pivots < count && springs.length < PIVOT_SPRINGS; pivots++) {
    toPivots[a] = -1;
    distances.from(a).forEach((length, b) => {
      if (toPivots[b] < 0) return;
      springs.push({ a, b, length });
      toPivots[b] = Math.min(toPivots[b], length);
    });
    a = toPivots.reduce((far, distance, item) => (distance > toPivots[far] ? item : far), 0);
  }
  return springs;
}

/** Neighbours are held together, and two neighbours of one item are held apart. */
function localSprings(count: number, distances: Distances): Spring[] {
  return Array.from({ length: count }, (_, item) => {
    const near = distances.near(item).slice(0, LOCAL_SPRINGS_PER_ITEM);
    return near.flatMap((other, index) => {
      const next = near[(index + 1) % near.length];
      const spoke = { a: item, b: other, length: 1 };
      const apart = next !== other && !distances.near(other).includes(next);
      return apart ? [spoke, { a: other, b: next, length: 2 }] : [spoke];
    });
  }).flat();
}

/** Turns the long axis across the page, since screens are wider than they are tall. */
function lyingFlat(points: readonly Point[]): Point[] {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [midX, midY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const angle =
    Math.atan2(
      2 * mean(({ x, y }) => (x - midX) * (y - midY)),
      mean(({ x, y }) => (x - midX) ** 2 - (y - midY) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}
