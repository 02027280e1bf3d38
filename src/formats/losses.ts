import { hasBudget } from "../network/budgets";
import { recordOf, sameValue, without } from "../network/collections";
import { SITE_AMOUNTS, SITE_FIELDS } from "../network/fields";
import { type Link, type Network, type Plan, type Site } from "../network/model";
import { ownCost } from "../network/pricing";
import { DEFAULT_COSTS, DEFAULT_REQUIREMENT, defaultCandidates } from "../network/project";
import { isCurrency } from "../text/numbers";
import { listed, quoted } from "../text/words";
import { textsWithControls } from "./assembly/control-characters";
import { LONGEST_CELL, fitsCell } from "./text/wkt";
import { riskGroupsText } from "./text/words";

const anySite = (has: (site: Site) => boolean) => (network: Network) => network.sites.some(has);
const anyLink = (has: (link: Link) => boolean) => (network: Network) => network.links.some(has);

/** What a network may have and a format may lack, in the words that the planner is told. */
const FEATURES = {
  "site names": anySite((site) => site.name !== undefined),
  positions: anySite((site) => site.position !== undefined),
  "marks on estimated positions": anySite((site) => site.estimated === true),
  ...recordOf(SITE_AMOUNTS, (key) => anySite((site) => site[key] !== undefined)),
  hubs: anySite((site) => site.hub === true),
  "sites without links": hasUnlinkedSite,
  links: anyLink(() => true),
  lengths: anyLink((link) => link.length !== undefined),
  "risk groups": anyLink((link) => link.riskGroups !== undefined),
  routes: anyLink((link) => link.route !== undefined),
  "routes too long for a cell": anyLink((link) => !fitsCell(link.route)),
  "TSPLIB weights": (network: Network) => network.weights !== undefined,
  "control characters in names": (network: Network) => textsWithControls(network).length > 0,
  "the currency": (_: Network, { costs }: Plan) => Boolean(costs.currency),
  "a currency of your own naming": (_: Network, { costs: { currency } }: Plan) =>
    Boolean(currency && !isCurrency(currency)),
} satisfies Record<string, (network: Network, plan: Plan) => boolean>;

export type Feature = keyof typeof FEATURES;

function hasUnlinkedSite({ sites, links }: Network): boolean {
  const ends = new Set(links.flatMap((link) => [link.source, link.target]));
  return sites.some((site) => !ends.has(site.id));
}

/** Such a text is written whole, for other programs can read it. */
export function longCellWarnings({ sites, links }: Network): string[] {
  const isLong = (text = ""): boolean => text.length > LONGEST_CELL;
  const long = [
    ...sites.filter(({ id, name }) => isLong(id) || isLong(name)),
    ...links.filter(({ id, riskGroups = [] }) => isLong(id) || isLong(riskGroupsText(riskGroups))),
  ];
  if (long.length === 0) return [];
  const ids = listed(long.map(({ id }) => quoted(id)));
  return [
    `Excel holds ${LONGEST_CELL.toLocaleString("en")} characters in a cell, and cannot take a text of ${ids}. Shorten it.`,
  ];
}

function nameOf(feature: Feature): string {
  const amount = SITE_AMOUNTS.find((key) => key === feature);
  return amount ? `each site’s ${SITE_FIELDS[amount].label}` : feature;
}

/** Read back, a network gets the rules that any new one does. */
export function rulesLost(plan: Plan): string[] {
  const { network, requirement, candidates, costs, corridors, acceptUnavoidable } = plan;
  const isRuleUsed =
    candidates.offer !== "listed" ||
    corridors !== undefined ||
    network.links.some((link) => ownCost(link, costs) === undefined);
  const rule = { ...without(costs, "currency"), rate: costs.rate ?? 1 };
  const rules = {
    "the cost rule (so costs will differ)":
      isRuleUsed && !sameValue(rule, { ...DEFAULT_COSTS, rate: 1 }),
    "the rule for candidates": !sameValue(candidates, defaultCandidates(network)),
    "the corridors": corridors !== undefined,
    "the path limits": plan.pathLimits !== undefined,
    "the budgets": hasBudget(plan),
    "the cut rate and repair time":
      (plan.outages?.cutRate ?? plan.outages?.repairHours) !== undefined,
    "the availability of risk groups": plan.outages?.groups !== undefined,
    "the requirement": acceptUnavoidable || !sameValue(requirement, DEFAULT_REQUIREMENT),
  };
  return Object.entries(rules).flatMap(([name, isLost]) => (isLost ? name : []));
}

export const featuresLost = (network: Network, plan: Plan, lacks: readonly Feature[]): string[] =>
  lacks.filter((feature) => FEATURES[feature](network, plan)).map(nameOf);

/** One warning for all that the project has and the format lacks, or none. */
export function lossWarnings(label: string, lost: readonly string[]): string[] {
  if (lost.length === 0) return [];
  return [
    `Left out, as the format (${label}) cannot hold them: ${listed(lost, Infinity)}. A .menger file keeps all.`,
  ];
}
