/** What differs between the inputs of two results, in the planner's words. */
import { hasBudget } from "./budgets";
import { sameValue } from "./collections";
import { differences } from "./differences";
import { type Fields, LINK_FIELDS, SITE_FIELDS, solvedKeysOf } from "./fields";
import type { CandidateRule, CostRule, Plan, Site, Zone, Corridors, PairLimit } from "./model";
import { formatLimit, GENERAL_LIMITS, LIMIT_LABELS, pairLabel } from "./path-limits";
import { sameProblem } from "./same-problem";
import { formatCost, linkLabel, siteLabeller } from "./words";
import { formatNumber, listed, capitalised } from "../text/words";

export interface InputDifference {
  readonly input: string;
  readonly change: string;
}

function describeCandidates({ offer, nearest, maxLength, allowParallel }: CandidateRule): string {
  if (offer === "listed") return "listed links";
  const limit = maxLength === undefined ? "" : ` up to ${formatNumber(maxLength)} long`;
  const parallels = allowParallel ? ", parallels too" : "";
  return `${offer === "complete" ? "every pair" : `nearest ${nearest}`}${limit}${parallels}`;
}

const describeBasis = ({ basis }: CostRule): string => (basis === "own" ? "own costs" : "length");

const SETTINGS: Readonly<Record<string, (plan: Plan) => unknown>> = {
  "Paths (k)": ({ requirement }) => requirement.k,
  "What can fail": ({ requirement }) =>
    requirement.connectivity === "node" ? "sites and links" : "links",
  "Unavoidable failures": ({ acceptUnavoidable }) =>
    acceptUnavoidable ? "accepted" : "not accepted",
  ...Object.fromEntries(
    GENERAL_LIMITS.map((name) => [
      LIMIT_LABELS[name],
      (plan: Plan) => {
        const value = plan.pathLimits?.[name];
        return value === undefined ? "no limit" : formatLimit(name, value, plan);
      },
    ]),
  ),
  Budget: ({ budgets = [] }) =>
    listed(
      budgets.map((budget) => formatCost(budget)),
      Infinity,
    ) || "none",
  "Corridor gaps closed": ({ corridors }) => corridors?.snap ?? 0,
  "Corridors priced by": ({ corridors }) => corridors?.rates?.attribute ?? "nothing",
  Candidates: ({ candidates }) => describeCandidates(candidates),
  "Costs from": ({ costs }) => describeBasis(costs),
  "Cost per length": ({ costs }) => costs.rate ?? "none",
  "Fixed cost": ({ costs }) => costs.fixed,
  Rounding: ({ costs }) => (costs.round ? "on" : "off"),
  "Route factor": ({ costs }) => costs.routeFactor,
  "Water factor": ({ costs }) => costs.waterFactor ?? 1,
  Landings: ({ costs }) => costs.waterFixed ?? 0,
  "Factor abroad": ({ costs }) => costs.abroadFactor ?? 1,
  Distances: ({ costs }) => costs.distance ?? "the network’s own",
  Coordinates: ({ network }) => network.coordinates,
};

function itemDifferences<Item extends { readonly id: string }>(
  noun: string,
  [first, second]: readonly (readonly Item[])[],
  fields: Fields<Item>,
  nameOf: (item: Item) => string,
): InputDifference[] {
  const { added, removed, changed } = differences(fields, first, second);
  const changes: (readonly [string, readonly Item[]])[] = [
    [`${noun} added`, added],
    [`${noun} removed`, removed],
    ...solvedKeysOf(fields).map(
      (key) =>
        [
          `${capitalised(fields[key].label)} changed`,
          changed.flatMap(({ after, keys }) => (keys.includes(key) ? after : [])),
        ] as const,
    ),
  ];
  return changes
    .filter(([, items]) => items.length > 0)
    .map(([input, items]) => ({ input, change: listed(items.map(nameOf), 3) }));
}

/** A zone is known by its shape. */
function zoneDifferences(
  first: readonly Zone[] = [],
  second: readonly Zone[] = [],
): InputDifference[] {
  const [before, after] = [first, second].map(
    (zones) => new Map(zones.map((zone) => [JSON.stringify(zone.areas), zone])),
  );
  const onlyIn = (one: typeof before, other: typeof before): string[] =>
    [...one].flatMap(([shape, { name }]) => (other.has(shape) ? [] : name));
  const repriced = [...after].flatMap(([shape, { name, factor }]) => {
    const earlier = before.get(shape)?.factor ?? factor;
    return earlier === factor ? [] : `${name} (${earlier} → ${factor})`;
  });
  return named({
    "Zones added": onlyIn(after, before),
    "Zones removed": onlyIn(before, after),
    "Zones repriced": repriced,
  });
}

function corridorDifferences(first?: Corridors, second?: Corridors): InputDifference[] {
  const onlyIn = (one?: Corridors, other?: Corridors): string[] =>
    one?.layers
      .filter((layer) => !other?.layers.some((each) => sameValue(each, layer)))
      .map(({ name }) => name) ?? [];
  const [before, after] = [first, second].map(
    (each) => new Map(each?.rates?.prices.map(({ value, rate }) => [value, rate])),
  );
  const repriced = [...new Set([...before.keys(), ...after.keys()])]
    .filter((value) => before.get(value) !== after.get(value))
    .map((value) => `${value} (${before.get(value) ?? "usual"} → ${after.get(value) ?? "usual"})`);
  return named({
    "Corridors added": onlyIn(second, first),
    "Corridors removed": onlyIn(first, second),
    "Corridors repriced": repriced,
  });
}

function pairDifferences(
  first: readonly PairLimit[] = [],
  second: readonly PairLimit[] = [],
  labelOf: (id: string) => string,
): InputDifference[] {
  const onlyIn = (one: readonly PairLimit[], other: readonly PairLimit[]): string[] =>
    one
      .filter((pair) => !other.some((each) => sameValue(each, pair)))
      .map((pair) => pairLabel(pair, labelOf));
  return named({
    "Limits of pairs changed": [...new Set([...onlyIn(first, second), ...onlyIn(second, first)])],
  });
}

/** Weights bear on a result only under a budget. */
function weightDifferences(
  first: Plan,
  second: Plan,
  labelOf: (id: string) => string,
): InputDifference[] {
  if (!hasBudget(first) || !hasBudget(second)) return [];
  const before = new Map(first.network.sites.map(({ id, weight = 1 }) => [id, weight]));
  const changed = second.network.sites.filter(
    ({ id, weight = 1 }) => (before.get(id) ?? weight) !== weight,
  );
  return named({ "Weight changed": changed.map(({ id }) => labelOf(id)) });
}

const named = (changes: Readonly<Record<string, readonly string[]>>): InputDifference[] =>
  Object.entries(changes)
    .filter(([, names]) => names.length > 0)
    .map(([input, names]) => ({ input, change: listed(names, 3) }));

/** Empty exactly when the two pose the same problem. */
export function inputDifferences(first: Plan, second: Plan): InputDifference[] {
  if (sameProblem(first, second)) return [];
  const networks = [first.network, second.network];
  const labelOf = siteLabeller({ sites: sitesOfBoth(first, second) });
  const found = [
    ...Object.entries(SETTINGS)
      .filter(([, read]) => read(first) !== read(second))
      .map(([input, read]) => ({ input, change: `${read(first)} → ${read(second)}` })),
    ...pairDifferences(first.pathLimits?.pairs, second.pathLimits?.pairs, labelOf),
    ...weightDifferences(first, second, labelOf),
    ...corridorDifferences(first.corridors, second.corridors),
    ...zoneDifferences(first.costs.zones, second.costs.zones),
    ...itemDifferences(
      "Sites",
      networks.map(({ sites }) => sites),
      SITE_FIELDS,
      ({ id }) => labelOf(id),
    ),
    ...itemDifferences(
      "Links",
      networks.map(({ links }) => links),
      LINK_FIELDS,
      (link) => linkLabel(link, labelOf),
    ),
  ];
  const rest = { input: "Network", change: "its order, or its table of weights" };
  return found.length > 0 ? found : [rest];
}

/** A site that both have is as the second has it. */
export function sitesOfBoth(first: Plan, second: Plan): Site[] {
  const sites = [...first.network.sites, ...second.network.sites];
  return [...new Map(sites.map((site) => [site.id, site])).values()];
}
