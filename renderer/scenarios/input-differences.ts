/** What differs between the inputs of two results, in the planner's words. */
import type { CandidateRule, CostRule, Link, Plan, Site } from "../../src/network/model";
import { sameProblem } from "../../src/network/same-problem";
import { formatNumber, linkLabel, listed, siteLabeller } from "../../src/network/words";

export interface InputDifference {
  readonly input: string;
  readonly change: string;
}

type Readings<Item> = Readonly<Record<string, (item: Item) => unknown>>;

function describeCandidates({ offer, nearest, maxLength, allowParallel }: CandidateRule): string {
  if (offer === "listed") return "listed links";
  const limit = maxLength === undefined ? "" : ` up to ${formatNumber(maxLength)} long`;
  const parallels = allowParallel ? ", parallels too" : "";
  return `${offer === "complete" ? "every pair" : `nearest ${nearest}`}${limit}${parallels}`;
}

const describeBasis = ({ basis }: CostRule): string => (basis === "own" ? "own costs" : "length");

const SETTINGS: Readings<Plan> = {
  "Paths (k)": ({ requirement }) => requirement.k,
  "What can fail": ({ requirement }) =>
    requirement.connectivity === "node" ? "sites and links" : "links",
  Candidates: ({ candidates }) => describeCandidates(candidates),
  "Costs from": ({ costs }) => describeBasis(costs),
  "Cost per length": ({ costs }) => costs.rate ?? "none",
  "Fixed cost": ({ costs }) => costs.fixed,
  Rounding: ({ costs }) => (costs.round ? "on" : "off"),
  "Route factor": ({ costs }) => costs.routeFactor,
  Distances: ({ costs }) => costs.distance ?? "the network’s own",
  Coordinates: ({ network }) => network.coordinates,
};

const SITE_READINGS: Readings<Site> = {
  "Sites moved": ({ position }) => [position?.x, position?.y, position?.z],
  "Paths changed": ({ paths }) => paths,
  "Port limit changed": ({ maxLinks }) => maxLinks,
};

const LINK_READINGS: Readings<Link> = {
  "Status changed": ({ status }) => status ?? "candidate",
  "Cost changed": ({ cost }) => cost,
  "Route or length changed": ({ source, target, length, route }) => [source, target, length, route],
  "Risk groups changed": ({ riskGroups }) => riskGroups ?? [],
};

function itemDifferences<Item extends { readonly id: string }>(
  noun: string,
  [first, second]: readonly (readonly Item[])[],
  readings: Readings<Item>,
  nameOf: (item: Item) => string,
): InputDifference[] {
  if (first === second) return [];
  const before = new Map(first.map((item) => [item.id, item]));
  const after = new Set(second.map(({ id }) => id));
  const isChanged = (item: Item, read: (item: Item) => unknown): boolean => {
    const earlier = before.get(item.id) ?? item;
    return earlier !== item && JSON.stringify(read(earlier)) !== JSON.stringify(read(item));
  };
  const changes: (readonly [string, Item[]])[] = [
    [`${noun} added`, second.filter(({ id }) => !before.has(id))],
    [`${noun} removed`, first.filter(({ id }) => !after.has(id))],
    ...Object.entries(readings).map(
      ([input, read]) => [input, second.filter((item) => isChanged(item, read))] as const,
    ),
  ];
  return changes
    .filter(([, items]) => items.length > 0)
    .map(([input, items]) => ({ input, change: listed(items.map(nameOf), 3) }));
}

/** Empty exactly when the two pose the same problem. */
export function inputDifferences(first: Plan, second: Plan): InputDifference[] {
  if (sameProblem(first, second)) return [];
  const networks = [first.network, second.network];
  const labelOf = siteLabeller({ sites: sitesOfBoth(first, second) });
  const differences = [
    ...Object.entries(SETTINGS)
      .filter(([, read]) => read(first) !== read(second))
      .map(([input, read]) => ({ input, change: `${read(first)} → ${read(second)}` })),
    ...itemDifferences(
      "Sites",
      networks.map(({ sites }) => sites),
      SITE_READINGS,
      ({ id }) => labelOf(id),
    ),
    ...itemDifferences(
      "Links",
      networks.map(({ links }) => links),
      LINK_READINGS,
      (link) => linkLabel(link, labelOf),
    ),
  ];
  const rest = { input: "Network", change: "its order, or its table of weights" };
  return differences.length > 0 ? differences : [rest];
}

/** A site that both have is as the second has it. */
export function sitesOfBoth(first: Plan, second: Plan): Site[] {
  const sites = [...first.network.sites, ...second.network.sites];
  return [...new Map(sites.map((site) => [site.id, site])).values()];
}
