/** Large and awkward networks, the same on every run. */
import type { Link, Network, Site } from "../../src/network/model";

type Pair = readonly [number, number];
type Random = () => number;
type Shape = (sites: readonly Site[], linkCount: number, random: Random) => Pair[];

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

function seeded(seed: number): Random {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

function randomPairs(first: number, siteCount: number, linkCount: number, random: Random): Pair[] {
  const pairs = new Map<number, Pair>();
  while (pairs.size < linkCount) {
    const [a, b] = [Math.floor(random() * siteCount), Math.floor(random() * siteCount)];
    if (a < b) pairs.set(a * siteCount + b, [first + a, first + b]);
  }
  return [...pairs.values()];
}

const circulant = (size: number, steps: readonly number[]): Pair[] =>
  upTo(size).flatMap((site) => steps.map((step): Pair => [site, (site + step) % size]));

export const SHAPES = {
  random: ({ length }, linkCount, random) => randomPairs(0, length, linkCount, random),
  nearest: (sites, linkCount) => {
    const ranked = sites.map(({ position: here }) => {
      const far = sites.map(({ position }) =>
        Math.hypot(position!.x - here!.x, position!.y - here!.y),
      );
      return upTo(sites.length).sort((a, b) => far[a] - far[b]);
    });
    const pairs = new Map<number, Pair>();
    for (let turn = sites.length; pairs.size < linkCount; turn++) {
      const site = turn % sites.length;
      const other = ranked[site][Math.floor(turn / sites.length)];
      pairs.set(Math.min(site, other) * sites.length + Math.max(site, other), [site, other]);
    }
    return [...pairs.values()];
  },
  "two clusters": ({ length }, linkCount, random) => [
    ...[0, length / 2].flatMap((first) =>
      randomPairs(first, length / 2, linkCount / 2 - 10, random),
    ),
    ...upTo(20).map((site): Pair => [site, length / 2 + site]),
  ],
  circulant: ({ length }, linkCount) =>
    circulant(
      length,
      upTo(linkCount / length).map((step) => step + 1),
    ),
  parallel: ({ length }, linkCount) =>
    circulant(
      length,
      upTo(linkCount / length).map((step) => (step % 10) + 1),
    ),
  grid: ({ length }) => [
    ...circulant(length, [1]).filter(([, next]) => next % 50 > 0),
    ...circulant(length, [50]).filter(([site, next]) => next > site),
  ],
} satisfies Record<string, Shape>;

export interface Recipe {
  readonly shape: keyof typeof SHAPES;
  readonly sites: number;
  readonly links: number;
  /** How many risk groups there are, and the share of the links that are in one. */
  readonly groups?: readonly [count: number, share: number];
  /** The paths that the sites need, by turns. */
  readonly tiers?: readonly number[];
}

export function madeUpNetwork({ shape, groups, tiers, ...size }: Recipe): Network {
  const random = seeded(size.sites + size.links);
  const sites = upTo(size.sites).map((site) => ({
    id: `s${site}`,
    position: { x: 20 * random(), y: 40 + 15 * random() },
    paths: tiers?.[site % tiers.length],
  }));
  const links = SHAPES[shape](sites, size.links, random).map(([source, target], link): Link => ({
    id: `l${link}`,
    source: `s${source}`,
    target: `s${target}`,
    ...(groups &&
      random() < groups[1] && { riskGroups: [`duct ${Math.floor(random() * groups[0])}`] }),
  }));
  return { coordinates: "geographic", sites, links };
}
