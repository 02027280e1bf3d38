/** A budget as it is defined, by trying every design against every set of failures. It uses none of the solver or the check. */
import fc from "fast-check";
import type { Link, Plan } from "../../src/network/model";
import { planOf } from "../network/plans";
import { arbitraryPlan } from "./arbitrary-plan";
import {
  buildable,
  costOf,
  hubIds,
  type Offered,
  offeredLinks,
  pathsNeeded,
  subsets,
  withinPorts,
} from "./definition";

export interface Enumerated {
  readonly links: readonly Offered[];
  readonly cost: number;
  readonly sites: readonly string[];
  readonly weight: number;
}

/** Every design within the port limits, with what it protects. Sets of sites and of links are bits. */
export function everyDesign(plan: Plan): Enumerated[] {
  const { sites } = plan.network;
  const offered = buildable(offeredLinks(plan));
  const bitOf = (id: string) => 1 << sites.findIndex((site) => site.id === id);
  const ends = offered.map(({ source, target }) => bitOf(source) | bitOf(target));
  const linksWhere = (test: (link: Offered) => unknown) =>
    offered.reduce((bits, link, at) => bits | (test(link) ? 1 << at : 0), 0);
  const hubs = hubIds(plan).reduce((bits, id) => bits | bitOf(id), 0);
  const needs = sites.map(({ id, hub }) => (hub ? 0 : pathsNeeded(plan, id)));

  function fedBy(links: number, working: number) {
    for (let fed = working, before = -1; ; before = fed) {
      for (let at = 0; at < ends.length; at++)
        if ((links >> at) & 1 && fed & ends[at]) fed |= ends[at];
      if (fed === before) return fed;
    }
  }

  const groups = new Set(offered.flatMap((link) => link.riskGroups ?? []));
  const failables = [
    ...(plan.requirement.connectivity === "node" ? sites : []).map(({ id }) => ({
      sites: bitOf(id),
      links: linksWhere(({ source, target }) => source === id || target === id),
    })),
    ...offered.map((_, at) => ({ sites: 0, links: 1 << at, isLink: true })),
    ...[...groups].map((name) => ({
      sites: 0,
      links: linksWhere(({ riskGroups }) => riskGroups?.includes(name)),
    })),
  ];
  const outages = Array.from({ length: Math.max(...needs) }, (_, count) =>
    [...subsets(failables, count)].map((failed) => {
      const [down, links] = (["sites", "links"] as const).map((key) =>
        failed.reduce((bits, part) => bits | part[key], 0),
      );
      const working = hubs & ~down;
      const entitled = needs.reduce((bits, need, at) => bits | (need > count ? 1 << at : 0), 0);
      const avoidable = plan.acceptUnavoidable && count > 0 ? fedBy(~links, working) : ~0;
      return { links, working, owed: working ? entitled & ~down & avoidable : 0 };
    }),
  ).flat();

  const always = linksWhere(({ status }) => status !== "candidate");
  const optional = linksWhere(({ status }) => status === "candidate");
  const designs: Enumerated[] = [];
  for (let chosen = optional; ; chosen = (chosen - 1) & optional) {
    const links = offered.filter((_, at) => ((always | chosen) >> at) & 1);
    if (withinPorts(plan, links)) {
      let standing = needs.reduce((bits, need, at) => bits | (need > 0 ? 1 << at : 0), 0);
      for (const { links: down, working, owed } of outages) {
        if (standing & owed) standing &= ~owed | fedBy((always | chosen) & ~down, working);
      }
      const own = sites.filter((_, at) => (standing >> at) & 1);
      const weight = own.reduce((sum, site) => sum + (site.weight ?? 1), 0);
      designs.push({ links, cost: costOf(links), sites: own.map(({ id }) => id), weight });
    }
    if (chosen === 0) return designs;
  }
}

const NEAR = 1e-9;

/** The heaviest designs within the budget, and of those the cheapest. */
export function bestWithin(designs: readonly Enumerated[], budget: number): Enumerated[] {
  const affordable = designs.filter(({ cost }) => cost <= budget + NEAR);
  const most = Math.max(...affordable.map(({ weight }) => weight));
  const heaviest = affordable.filter(({ weight }) => weight >= most - NEAR);
  const least = Math.min(...heaviest.map(({ cost }) => cost));
  return heaviest.filter(({ cost }) => cost <= least + NEAR);
}

/** Each cost at which more can be protected than for any less. */
export function frontierOf(designs: readonly Enumerated[]): Enumerated[] {
  const points: Enumerated[] = [];
  for (let budget = Infinity; ;) {
    const [best] = bestWithin(designs, budget);
    if (!best) return points;
    points.unshift(best);
    budget = best.cost - 1e-6;
  }
}

const weights = fc.oneof(
  fc.constant([]),
  fc.array(fc.nat(4), { minLength: 7, maxLength: 7 }),
  fc.array(fc.nat(5000), { minLength: 7, maxLength: 7 }),
  fc.array(
    fc.nat(40).map((share) => share / 7),
    { minLength: 7, maxLength: 7 },
  ),
);

/** Stars and spurs that exist, in towns far apart, and a few links that could close rings. */
const upgrade: fc.Arbitrary<Plan> = fc
  .record({
    sites: fc.array(
      fc.record({
        parent: fc.constantFrom(0, 1, 1, 1, 2, 2, 3, 7),
        town: fc.nat(2),
        street: fc.nat(8),
        paths: fc.constantFrom(2, 2, 2, 2, 2, 2, 1, 0),
      }),
      { minLength: 7, maxLength: 7 },
    ),
    pairs: fc.array(fc.tuple(fc.nat(6), fc.nat(5)), { minLength: 8, maxLength: 10 }),
    secondHub: fc.nat(12),
    connectivity: fc.constantFrom("node" as const, "node" as const, "edge" as const),
    acceptUnavoidable: fc.constantFrom(false, false, false, true),
  })
  .map(({ sites, pairs, secondHub, connectivity, acceptUnavoidable }) => {
    const ends = (from: number, to: number) => ({ source: `s${from}`, target: `s${to}` });
    const existing = sites.flatMap(({ parent }, at): Link | [] =>
      parent < at ? { id: `e${at}`, ...ends(parent, at), status: "existing" } : [],
    );
    const plan = planOf({
      sites: sites.map(({ town, street, paths }, at) => ({
        id: `s${at}`,
        position: { x: 20 * town + (street % 3), y: Math.floor(street / 3) },
        ...(at === 0 || at === secondHub ? { hub: true } : { paths }),
      })),
      links: [
        ...existing,
        ...pairs.map(([from, step], at) => ({
          id: `l${at}`,
          ...ends(from, (from + step + 1) % 7),
        })),
      ],
      k: 2,
      connectivity,
      candidates: { offer: "listed" },
      costs: { rate: 1, round: true },
    });
    return { ...plan, acceptUnavoidable };
  });

/** With a hub or more, and weights that are equal, small, large or no decimals at all. */
export const weighedPlan: fc.Arbitrary<Plan> = fc
  .tuple(fc.oneof(arbitraryPlan, upgrade), weights, fc.boolean())
  .filter(([plan]) => plan.network.sites.length > 3)
  .map(([plan, own, isUneven]) => {
    const needsHub = hubIds(plan).length === 0;
    const sites = plan.network.sites.map((site, at) => ({
      ...site,
      ...(at < own.length && { weight: own[at] }),
      ...(needsHub && at === 0 && { hub: true }),
    }));
    const links = plan.network.links.map((link) =>
      isUneven && link.cost ? { ...link, cost: link.cost / 3 } : link,
    );
    return { ...plan, network: { ...plan.network, sites, links } };
  });
