/** What the answer rests on, in enough detail to question it. */
import { weightsInUse } from "../network/lengths";
import { LINK_STATUSES, type Plan } from "../network/model";
import { limitPhrases, pairLabel } from "../network/path-limits";
import { ownCost, unitCostWarning } from "../network/pricing";
import { hubsOf } from "../network/requirement";
import { describePlanRequirement, pathsOf, riskGroupsOf } from "../network/requirement";
import { formatCost, formatLength, lengthUnit, linkLabel } from "../network/words";
import { markup, type Markup } from "../picture/markup";
import { capitalised, counted, formatNumber, listed } from "../text/words";
import { bullets, definitions, section } from "./blocks";
import type { Subject } from "./subject";
import { terrainText } from "./terrain";

const MOST_NAMED = 30;

export function inputs(subject: Subject): Markup {
  const { plan, result } = subject;
  return section("Inputs and assumptions", [
    definitions({
      Requirement: `A design that ${describePlanRequirement(plan)}.`,
      Sites: sitesText(subject),
      Hubs: hubsText(subject),
      "Paths for each site": tiers(subject),
      "Port limits": portLimits(subject),
      "Limits of chosen pairs": pairLimits(subject),
      "Links on offer": `${listedLinksText(plan)} ${candidatesText(plan)}`,
      Corridors: corridorsText(plan),
      "Risk groups": riskGroups(subject),
      Costs: unitCostWarning(plan.network) ?? costsText(plan),
      Terrain: terrainText(plan),
      Lengths: lengthsText(plan),
      Warnings: result.warnings.length > 0 && bullets(result.warnings),
    }),
    markup`<h3>What this report does not say</h3>\n`,
    bullets([
      "Traffic and capacity are not modelled. A path that survives may be unable to carry the load.",
      "Every failure counts as one, however likely it is and however long it takes to repair.",
      "Links fail together only if they are in a risk group or end at a failed site. A shared duct that was not entered is a risk that is not covered.",
      plan.requirement.connectivity === "edge" && "Sites are taken never to fail.",
      "Only the links on offer were considered, at the costs given.",
    ]),
  ]);
}

function sitesText({ plan, labelOf }: Subject): string {
  const { sites } = plan.network;
  const estimated = sites.filter((site) => site.estimated).map(({ id }) => labelOf(id));
  const unplaced = sites.filter((site) => !site.position).length;
  return [
    `${counted(sites.length, "site")}.`,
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

function corridorsText(plan: Plan): Markup | null {
  if (!plan.corridors) return null;
  const { layers, rates, snap } = plan.corridors;
  const priceOf = (rate: number | "forbidden"): string =>
    rate === "forbidden"
      ? rate
      : `${formatCost(rate, plan.costs)} per ${lengthUnit(plan) || "unit of length"}`;
  return bullets([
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
  ]);
}

function tiers({ plan, labelOf }: Subject): Markup | null {
  const { requirement } = plan;
  const served = plan.network.sites.filter(({ hub }) => !hub);
  const needs = [...new Set(served.map((site) => pathsOf(site, requirement)))];
  if (needs.length < 2) return null;
  const tierText = (paths: number): Markup => {
    const sites = served.filter((site) => pathsOf(site, requirement) === paths);
    const names = sites.map(({ id }) => labelOf(id));
    const name = paths === 0 ? "Optional junctions" : counted(paths, "path");
    return markup`<b>${name}:</b> ${listed(names, MOST_NAMED)}`;
  };
  return bullets(needs.sort((a, b) => b - a).map(tierText));
}

function portLimits({ plan, labelOf }: Subject): string {
  const limits = plan.network.sites.flatMap(({ id, maxLinks }) =>
    maxLinks === undefined ? [] : `${labelOf(id)} (${counted(maxLinks, "link")})`,
  );
  return listed(limits, MOST_NAMED);
}

function riskGroups({ plan, labelOf }: Subject): Markup | null {
  const groups = [...riskGroupsOf(plan.network.links)];
  if (groups.length === 0) return null;
  const items = groups.slice(0, MOST_NAMED).map(([name, links]) => {
    const names = links.map((link) => linkLabel(link, labelOf));
    return markup`<b>${name}:</b> ${listed(names)}`;
  });
  const more = groups.length - items.length;
  return bullets([...items, more > 0 && `and ${formatNumber(more)} more`]);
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

function pairLimits({ plan, labelOf }: Subject): string | null {
  const pairs = plan.pathLimits?.pairs?.map(
    (pair) => `${pairLabel(pair, labelOf)}: within ${limitPhrases(pair, plan).join(" and ")}`,
  );
  return pairs ? `${pairs.join(". ")}.` : null;
}
