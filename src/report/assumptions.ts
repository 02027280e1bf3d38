/** What the answer rests on, in enough detail to question it. */
import { hasWeights, outageAssumptions, statesOutages, unmeasuredLink } from "../analysis";
import { totalWeight } from "../network/budgets";
import { MS_PER_KM } from "../network/delay";
import { waypointsOf } from "../network/junctions";
import { weightsInUse } from "../network/lengths";
import { LINK_STATUSES, type Plan } from "../network/model";
import { limitPhrases, pairLabel } from "../network/path-limits";
import { ownCost, unitCostWarning } from "../network/pricing";
import { describePlanRequirement, hubsOf, pathsOf, riskGroupsOf } from "../network/requirement";
import { formatCost, formatLength, lengthUnit, linkLabel } from "../network/words";
import { capitalised, counted, formatNumber, formatWeight, listed } from "../text/words";
import { withoutOpaqueIds } from "./names";
import type { Subject } from "./subject";
import { terrainLines } from "./terrain";

/** A sentence, or a label and what follows it. */
export type Line = string | readonly [label: string, text: string];
type Lines = readonly (Line | false | null | undefined)[];

/** An audit builds nothing, so it assumes nothing of offers and prices. */
export type Scope = "design" | "audit";

const MOST_NAMED = 30;

export function assumptions(
  subject: Subject,
  warnings: readonly string[],
  scope: Scope = "design",
): [term: string, lines: Line[]][] {
  const { plan, design, labelOf } = subject;
  const ofOffers = scope === "design" && {
    Budget: [budgetText(plan)],
    "Links on offer": [`${listedLinksText(plan)} ${candidatesText(plan)}`],
    Corridors: corridorLines(plan),
    Costs: [unitCostWarning(plan.network) ?? costsText(plan)],
    Terrain: terrainLines(plan),
  };
  const terms: Record<string, Lines> = {
    Requirement: [
      `A ${scope === "design" ? "design" : "network"} that ${describePlanRequirement({ ...plan, budgets: undefined })}.`,
    ],
    Sites: [sitesText(subject)],
    Weights: [weightsText(subject)],
    Hubs: [hubsText(subject)],
    "Paths for each site": tiers(subject),
    "Unavoidable failures": [unavoidableText(subject)],
    "Port limits": [portLimits(subject)],
    "Path limits": pathLimits(subject),
    "Risk groups": riskGroups(subject),
    ...ofOffers,
    Lengths: [lengthsText(plan)],
    Latency: [
      lengthUnit(plan) &&
        `One way, at ${formatNumber(1000 * MS_PER_KM)} µs a km of fibre. Equipment adds none.`,
    ],
    Availability: [statesOutages(design) && (unmeasuredLink(design) ?? outageAssumptions(design))],
    Warnings: [
      ...warnings.slice(0, MOST_NAMED).map((warning) => withoutOpaqueIds(warning, labelOf)),
      more(warnings),
    ],
  };
  return Object.entries(terms)
    .map(([term, lines]): [string, Line[]] => [
      term,
      lines.filter((line): line is Line => Boolean(line)),
    ])
    .filter(([, lines]) => lines.length > 0);
}

export const limitations = ({ requirement }: Plan, scope: Scope = "design"): string[] => [
  "Traffic and capacity are not modelled. A path that survives may be unable to carry the load.",
  "For the requirement every failure counts as one, however likely it is and however long it takes to repair.",
  "Links fail together only if they are in a risk group or end at a failed site. A shared duct that was not entered is a risk that is not covered.",
  ...(requirement.connectivity === "edge" ? ["Sites are taken never to fail."] : []),
  ...(scope === "design" ? ["Only the links on offer were considered, at the costs given."] : []),
];

const more = ({ length }: readonly unknown[]): string | false =>
  length > MOST_NAMED && `and ${formatNumber(length - MOST_NAMED)} more`;

function budgetText({ budgets = [], costs }: Plan): string | null {
  const sums = budgets.map((budget) => formatCost(budget, costs));
  if (sums.length === 0) return null;
  const limit =
    sums.length > 1
      ? `At most ${listed(sums, Infinity)} in all, by the end of each phase in turn.`
      : `At most ${sums[0]}.`;
  return `${limit} It goes to protecting the most weight, and a site counts only once it meets its requirement. Other sites need not be connected.`;
}

function weightsText({ plan }: Subject): string | null {
  if (!hasWeights(plan.network)) return plan.budgets?.length ? "Every site counts as 1." : null;
  const served = plan.network.sites.filter((site) => pathsOf(site, plan.requirement) > 0);
  const unstated = served.filter(({ weight }) => weight === undefined).length;
  const rest =
    unstated > 0
      ? ` ${counted(unstated, "site")} without one ${unstated > 1 ? "count" : "counts"} as 1.`
      : "";
  return `${formatWeight(totalWeight(plan))} in all, without hubs and optional junctions.${rest}`;
}

function unavoidableText({ plan, design: { unavoidable = [] } }: Subject): string | null {
  if (!plan.acceptUnavoidable) return null;
  const count =
    unavoidable.length > 0
      ? `The design has ${formatNumber(unavoidable.length)}.`
      : "There is none.";
  return `A failure that would cut sites off even with every candidate built is accepted. ${count}`;
}

function sitesText({ plan, labelOf }: Subject): string {
  const waypoints = waypointsOf(plan.network);
  const sites = plan.network.sites.filter(({ id }) => !waypoints.has(id));
  const estimated = sites.filter((site) => site.estimated).map(({ id }) => labelOf(id));
  const unplaced = sites.filter((site) => !site.position).length;
  return [
    `${counted(sites.length, "site")}.`,
    waypoints.size > 0 &&
      `Links may also meet at ${counted(waypoints.size, "junction")}. Those that only pass through junctions are counted as one.`,
    estimated.length > 0 && `Positions are estimated for ${listed(estimated)}.`,
    unplaced > 0 &&
      `The map is only a sketch for the ${formatNumber(unplaced)} without a position.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function hubsText({ plan, labelOf }: Subject): string | null {
  const hubs = hubsOf(plan.network).map(({ id }) => labelOf(id));
  if (hubs.length === 0) return null;
  const core =
    hubs.length > 1
      ? "They are taken to be joined by a core outside this plan, and never all to be down at once."
      : "Its own failure is not covered.";
  return `${listed(hubs, MOST_NAMED)}. ${core}`;
}

function corridorLines(plan: Plan): Lines {
  if (!plan.corridors) return [];
  const { layers, rates, snap } = plan.corridors;
  const priceOf = (rate: number | "forbidden"): string =>
    rate === "forbidden"
      ? rate
      : `${formatCost(rate, plan.costs)} per ${lengthUnit(plan) || "unit of length"}`;
  return [
    `Links run along ${listed(
      layers.map(({ name, lines }) => `${name} (${counted(lines.length, "line")})`),
      MOST_NAMED,
    )}. Lines meet only where they share a point${snap ? `, or end within ${formatNumber(snap)}${lengthUnit(plan) && " m"} of each other` : ""}.`,
    "Each site has one drop to the nearest line. It is paid for, and taken to fail only with the site.",
    rates !== undefined &&
      `By ${rates.attribute}: ${listed(
        rates.prices.map(({ value, rate }) => `${value} ${priceOf(rate)}`),
        MOST_NAMED,
      )}. Other lines cost the rate below.`,
  ];
}

function tiers({ plan, labelOf }: Subject): Lines {
  const { requirement } = plan;
  const waypoints = waypointsOf(plan.network);
  const served = plan.network.sites.filter(({ id, hub }) => !hub && !waypoints.has(id));
  const needs = [...new Set(served.map((site) => pathsOf(site, requirement)))];
  if (needs.length < 2) return [];
  const tierText = (paths: number): Line => {
    const sites = served.filter((site) => pathsOf(site, requirement) === paths);
    const names = sites.map(({ id }) => labelOf(id));
    const name = paths === 0 ? "Optional junctions" : counted(paths, "path");
    return [name, listed(names, MOST_NAMED)];
  };
  return needs.sort((a, b) => b - a).map(tierText);
}

function portLimits({ plan, labelOf }: Subject): string {
  const limits = plan.network.sites.flatMap(({ id, maxLinks }) =>
    maxLinks === undefined ? [] : `${labelOf(id)} (${counted(maxLinks, "link")})`,
  );
  return listed(limits, MOST_NAMED);
}

function riskGroups({ plan, labelOf }: Subject): Lines {
  const groups = [...riskGroupsOf(plan.network.links)];
  const items = groups.slice(0, MOST_NAMED).map(([name, links]): Line => {
    const names = links.map((link) => linkLabel(link, labelOf));
    return [name, listed(names)];
  });
  return [...items, more(groups)];
}

function listedLinksText({ network: { links } }: Plan): string {
  if (links.length === 0) return "No links are listed.";
  const counts = LINK_STATUSES.flatMap((status) => {
    const count = links.filter((link) => (link.status ?? "candidate") === status).length;
    return count > 0 ? `${formatNumber(count)} ${status}` : [];
  });
  const [{ status = "candidate" }] = links;
  return counts.length > 1
    ? `${counted(links.length, "listed link")}: ${listed(counts)}.`
    : `${counted(links.length, `listed ${status} link`)}.`;
}

function candidatesText(plan: Plan): string {
  const { offer, nearest, maxLength, allowParallel } = plan.candidates;
  if (offer === "listed")
    return plan.corridors ? "New links follow the corridors." : "No others may be built.";
  const pairs = offer === "complete" ? "any two sites" : `a site and any of its ${nearest} nearest`;
  const limit =
    maxLength === undefined ? "" : `, up to a length of ${formatLength(maxLength, plan)}`;
  const beside = allowParallel ? ", even beside a listed link" : "";
  return `A new link may join ${pairs}${limit}${beside}.`;
}

function costsText(plan: Plan): string {
  const { network, candidates, costs } = plan;
  const { fixed, rate = 1, round } = costs;
  const perLength = `${formatCost(rate, costs)} per ${lengthUnit(plan) || "unit of length"}`;
  const rule = [
    fixed > 0 ? `${formatCost(fixed, costs)} a link plus ${perLength}` : perLength,
    round ? ", rounded to a whole number" : "",
  ].join("");
  const priced = network.links.filter((link) => ownCost(link, costs) !== undefined).length;
  if (priced === 0) return `${capitalised(rule)}.`;
  const usesRule = priced < network.links.length || candidates.offer !== "listed";
  return usesRule
    ? `A link’s own cost where it has one, and otherwise ${rule}.`
    : "Each link’s own cost.";
}

function lengthsText(plan: Plan): string | null {
  const { network, costs } = plan;
  const hasOwn = !costs.distance && network.links.some((link) => link.length !== undefined);
  const isStraight = network.sites.some((site) => site.position);
  const straight = lengthUnit(plan) === "km" ? "great-circle distance" : "straight-line distance";
  const weights = weightsInUse(network, costs);
  const isScaled = costs.routeFactor !== 1 && weights?.kind !== "matrix";
  const factor = isScaled ? ` times a route factor of ${formatNumber(costs.routeFactor, 4)}` : "";
  const sources = [
    hasOwn && "a link’s own length",
    network.links.some((link) => link.route) && "the length of a link’s route",
    weights
      ? `the file’s own weights${factor}`
      : isStraight && `the ${straight} between the sites${factor}`,
  ].filter(Boolean);
  return sources.length > 0 ? `${capitalised(sources.join(", or else "))}.` : null;
}

function pathLimits({ plan, labelOf }: Subject): Lines {
  const { pathLimits: limits } = plan;
  if (!limits) return [];
  const { pairs = [] } = limits;
  const within = (own: typeof limits): string =>
    `within ${limitPhrases(own, plan).join(", and within ")}`;
  const paths =
    hubsOf(plan.network).length > 0 ? "Each site to its nearest working hub" : "Every two sites";
  return [
    limitPhrases(limits, plan).length > 0 && [paths, within(limits)],
    ...pairs.slice(0, MOST_NAMED).map((pair): Line => [pairLabel(pair, labelOf), within(pair)]),
    more(pairs),
    "A path is the shortest that remains, and its hops are the sites that it enters, optional junctions aside.",
  ];
}
