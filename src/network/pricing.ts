/** The cost rule. What it cannot price, or should not add up, is in cost-problems.ts. */
import { linkMeasurer } from "./lengths";
import type { CostRule, Link, Network } from "./model";
import type { PricedLink } from "./result";
import { lineOf, terrainOf, type Crossing } from "./terrain/crossing";
import type { Priceable } from "./terrain/rules";

export const hasNothingToPriceBy = ({ sites, links, weights }: Network): boolean =>
  !weights &&
  sites.every((site) => !site.position) &&
  links.every((link) => link.cost === undefined && link.length === undefined && !link.route);

export const unitCostWarning = (network: Network): string | null =>
  hasNothingToPriceBy(network)
    ? "There are no costs, lengths or positions, so every link costs 1."
    : null;

/** The cost of a link by the rule. It is NaN where it takes a length that is not known. */
export function costOfLength({ network, costs }: Priceable): (length: number) => number {
  const { fixed, rate = 1, round } = costs;
  const isCounted = hasNothingToPriceBy(network);
  if (isCounted || rate === 0) {
    const flat = isCounted && fixed === 0 ? 1 : fixed;
    const cost = round ? Math.round(flat) : flat;
    return () => cost;
  }
  return round ? (length) => Math.round(fixed + rate * length) : (length) => fixed + rate * length;
}

/** As `costOfLength`, over the ground that a link crosses. It is never less than that. */
export function costOverGround(plan: Priceable): (length: number, crossing: Crossing) => number {
  const { costs } = plan;
  const onLand = costOfLength(plan);
  const withLandings = costOfLength({
    ...plan,
    costs: { ...costs, fixed: costs.fixed + (costs.waterFixed ?? 0) },
  });
  return (length, { factor, crossesWater }) =>
    (crossesWater ? withLandings : onLand)(length * factor);
}

export const ownCost = (link: Link, costs: CostRule): number | undefined =>
  costs.basis === "own" ? link.cost : undefined;

/** A listed link's cost, or undefined where none can be had. */
export function linkCoster(plan: Priceable): (link: Link) => number | undefined {
  const measure = linkMeasurer(plan.network, plan.costs);
  const [plain, overGround, terrain] = [costOfLength(plan), costOverGround(plan), terrainOf(plan)];
  const byRule = (link: Link): number => {
    const length = measure(link) ?? NaN;
    const line = terrain && lineOf(plan.network, link);
    return line ? overGround(length, terrain.crossing(line)) : plain(length);
  };
  return (link) => {
    const cost = ownCost(link, plan.costs) ?? byRule(link);
    return Number.isNaN(cost) ? undefined : cost;
  };
}

/** A cost that cannot be had is 0 here, and a solve refuses it. */
export function linkPricer(plan: Priceable): (link: Link) => PricedLink {
  const measure = linkMeasurer(plan.network, plan.costs);
  const costOf = linkCoster(plan);
  return (link) => {
    const length = measure(link);
    return {
      ...link,
      ...(length !== undefined && { length }),
      cost: costOf(link) ?? 0,
      status: link.status ?? "candidate",
    };
  };
}

/** The listed links in their order. */
export const priceLinks = (plan: Priceable): PricedLink[] =>
  plan.network.links.map(linkPricer(plan));

/** Without the noise that adding decimals leaves in the last digits, but never without the cents. */
export function designCost(links: readonly PricedLink[]): number {
  const sum = links.reduce((sum, link) => (link.status === "existing" ? sum : sum + link.cost), 0);
  return Number.isInteger(sum) ? sum : Number(sum < 1e12 ? sum.toPrecision(14) : sum.toFixed(2));
}

/** What a link adds to the cost of a design. */
export const paidFor = ({ cost, status }: PricedLink): number => (status === "existing" ? 0 : cost);
