/** Small topologies, and the definition of the requirement by plain enumeration. */
import fc from "fast-check";
import type { Topology } from "../../src/analysis";
import type { Connectivity, Link, Site } from "../../src/network/model";
import type { Failures } from "../../src/network/result";

export const SEEDED = { seed: 20_260_101, numRuns: 250 };

export const NO_FAILURES: Failures = { failedSites: [], failedLinks: [], failedGroups: [] };

/** "a-b b-c:duct c-a=5": links with their risk groups and lengths. A link's id is its ends. */
export function sketch(
  text: string,
  k = 2,
  connectivity: Connectivity = "node",
  own: Record<string, Partial<Site>> = {},
): Topology {
  const links: Link[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const [rest, length] = word.split("=");
    const [ends, ...riskGroups] = rest.split(":");
    const [source, target] = ends.split("-");
    const id = links.some((link) => link.id === ends) ? `${ends}#${links.length}` : ends;
    links.push({ id, source, target, riskGroups, ...(length && { length: Number(length) }) });
  }
  const ids = new Set([
    ...links.flatMap((link) => [link.source, link.target]),
    ...Object.keys(own),
  ]);
  const sites = [...ids].map((id) => ({ id, ...own[id] }));
  return { sites, links, requirement: { k, connectivity } };
}

/** Sites in a circle, each linked to those `steps` further on. */
export function circulant(size: number, steps: number[], k: number, connectivity: Connectivity) {
  const sites = Array.from({ length: size }, (_, index) => ({ id: `s${index}` }));
  const links = sites.flatMap(({ id }, index) =>
    steps
      .filter((step) => 2 * step < size || index < step)
      .map((step) => ({
        id: `${id}+${step}`,
        source: id,
        target: sites[(index + step) % size].id,
      })),
  );
  return { sites, links, requirement: { k, connectivity } } satisfies Topology;
}

/** Every feature mixed: tiers, junctions, risk groups, parallel links, lengths of zero. */
export function topologies(mostSites = 6, mostLinks = 12): fc.Arbitrary<Topology> {
  return fc.integer({ min: 2, max: mostSites }).chain((size) =>
    fc
      .record({
        k: fc.integer({ min: 1, max: 4 }),
        connectivity: fc.constantFrom<Connectivity>("node", "edge"),
        tiers: fc.option(fc.array(fc.nat(4), { minLength: size, maxLength: size }), { freq: 2 }),
        grouped: fc.boolean(),
        links: fc.array(
          fc.record({
            from: fc.nat(size - 1),
            step: fc.integer({ min: 1, max: size - 1 }),
            length: fc.nat(6),
            groups: fc.oneof(fc.constant([]), fc.subarray(["x", "y", "z"], { maxLength: 2 })),
          }),
          { minLength: size - 1, maxLength: mostLinks, size: "max" },
        ),
      })
      .map(({ k, connectivity, tiers, grouped, links }) => ({
        sites: Array.from({ length: size }, (_, site) => ({
          id: `s${site}`,
          paths: tiers?.[site],
        })),
        links: links.map(({ from, step, length, groups }, link) => ({
          id: `l${link}`,
          source: `s${from}`,
          target: `s${(from + step) % size}`,
          length,
          ...(grouped && { riskGroups: groups }),
        })),
        requirement: { k, connectivity },
      })),
  );
}

export function* subsets<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  if (size === 0) return yield [];
  for (const [index, item] of items.entries()) {
    for (const rest of subsets(items.slice(index + 1), size - 1)) yield [item, ...rest];
  }
}

/** Every set of exactly `size` failures. A group of one link is that link over again. */
export function* failureSets({ sites, links, requirement }: Topology, size: number) {
  const named = links.flatMap((link) => link.riskGroups ?? []);
  const groups = new Set(named.filter((name, index) => named.indexOf(name) < index));
  const parts = [
    ...(requirement.connectivity === "node" ? sites : []).map(({ id }) => ["site", id]),
    ...links.map(({ id }) => ["link", id]),
    ...[...groups].map((name) => ["group", name]),
  ];
  for (const set of subsets(parts, size)) {
    const ofKind = (wanted: string) => set.filter(([kind]) => kind === wanted).map(([, id]) => id);
    yield {
      failedSites: ofKind("site"),
      failedLinks: ofKind("link"),
      failedGroups: ofKind("group"),
    };
  }
}

export const survivingLinks = ({ links }: Topology, failures: Failures) =>
  links.filter(
    ({ id, source, target, riskGroups = [] }) =>
      !failures.failedLinks.includes(id) &&
      !failures.failedSites.includes(source) &&
      !failures.failedSites.includes(target) &&
      !riskGroups.some((name) => failures.failedGroups.includes(name)),
  );

export const needOf = ({ sites, requirement }: Topology, id: string) =>
  sites.find((site) => site.id === id)!.paths ?? requirement.k;

/** The pairs of surviving sites, each of which needs `paths` or more, that no path joins. */
export function partedPairs(topology: Topology, failures: Failures, paths = 1): string[][] {
  const pieceOf = new Map(topology.sites.map(({ id }) => [id, id]));
  for (const { source, target } of survivingLinks(topology, failures)) {
    const [kept, merged] = [pieceOf.get(source)!, pieceOf.get(target)];
    for (const [id, piece] of pieceOf) if (piece === merged) pieceOf.set(id, kept);
  }
  const ids = [...pieceOf.keys()].filter(
    (id) => !failures.failedSites.includes(id) && needOf(topology, id) >= paths,
  );
  return [...subsets(ids, 2)].filter(([a, b]) => pieceOf.get(a) !== pieceOf.get(b));
}

/** The fewest failures that break the requirement, or null if it is met. */
export function fewestToBreak(topology: Topology): number | null {
  const most = Math.max(...topology.sites.map(({ id }) => needOf(topology, id)));
  for (let size = 0; size < most; size++) {
    for (const failures of failureSets(topology, size)) {
      if (partedPairs(topology, failures, size + 1).length > 0) return size;
    }
  }
  return null;
}

/** Every smallest set of failures that parts two sites which need `paths` or more. */
export function smallestCuts(topology: Topology, paths = 1): Failures[] {
  for (let size = 0; size <= topology.links.length; size++) {
    const cuts = [...failureSets(topology, size)].filter(
      (failures) => partedPairs(topology, failures, paths).length > 0,
    );
    if (cuts.length > 0) return cuts;
  }
  return [];
}

export const keyOf = ({ failedSites, failedLinks, failedGroups }: Failures) =>
  [...failedSites, ...failedLinks, ...failedGroups].sort().join();

/** By Floyd and Warshall, between connected sites that are no junctions. Null if there are none. */
export function longestDistance(
  topology: Topology,
  failures: Failures,
  weigh: (link: Link) => number,
): number | null {
  const ids = topology.sites.map(({ id }) => id);
  const distance = ids.map(() => ids.map(() => Infinity));
  for (const link of survivingLinks(topology, failures)) {
    const [a, b] = [ids.indexOf(link.source), ids.indexOf(link.target)];
    distance[a][b] = distance[b][a] = Math.min(distance[a][b], weigh(link));
  }
  for (const via of ids.keys()) {
    for (const row of distance) {
      for (const to of ids.keys()) row[to] = Math.min(row[to], row[via] + distance[via][to]);
    }
  }
  const needy = [...ids.keys()].filter((site) => needOf(topology, ids[site]) > 0);
  const finite = [...subsets(needy, 2)].map(([a, b]) => distance[a][b]).filter(Number.isFinite);
  return finite.length > 0 ? Math.max(...finite) : null;
}
