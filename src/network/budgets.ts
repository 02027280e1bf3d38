/** What a budget buys is weight: customers, people or revenue. */
import { without } from "./collections";
import type { Network, Plan, Requirement, Site } from "./model";
import { pathsOf } from "./requirement";
import type { Phase } from "./result";

export const hasBudget = ({ budgets }: Plan): boolean => (budgets?.length ?? 0) > 0;

/** A hub and an optional junction ask for nothing, so there is nothing in them to protect. */
export const weightOf = (site: Site, requirement: Requirement): number =>
  pathsOf(site, requirement) > 0 ? (site.weight ?? 1) : 0;

export const totalWeight = ({ network, requirement }: Plan): number =>
  network.sites.reduce((sum, site) => sum + weightOf(site, requirement), 0);

/** The weights that a result depends on: without a budget, none. */
export const weightsInForce = (plan: Plan): number[] =>
  hasBudget(plan) ? plan.network.sites.map(({ weight = 1 }) => weight) : [];

export const withoutBudgets = (plan: Plan): Plan =>
  plan.budgets ? without(plan, "budgets") : plan;

export const isProven = ({ protectedWeight, weightBound, cost, lowerBound }: Phase): boolean =>
  weightBound <= protectedWeight && lowerBound >= cost;

/** How far the weight is from its bound, or, once that is proven, the cost from its own. */
export function gapOf({ protectedWeight, weightBound, cost, lowerBound }: Phase): number {
  if (weightBound > protectedWeight) return (weightBound - protectedWeight) / weightBound;
  return cost > lowerBound ? (cost - lowerBound) / cost : 0;
}

/** The likeliest hub: the heaviest site, then the one with the most links, then the most central. */
export function suggestedHub({ sites, links }: Network): Site | undefined {
  const degrees = new Map<string, number>();
  for (const { source, target } of links.filter(({ status }) => status !== "forbidden")) {
    for (const end of [source, target]) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  }
  const placed = sites.flatMap(({ position }) => position ?? []);
  const mean = (axis: "x" | "y"): number =>
    placed.reduce((sum, position) => sum + position[axis] / placed.length, 0);
  const [x, y] = [mean("x"), mean("y")];
  const offCentre = ({ position }: Site): number =>
    position ? Math.hypot(position.x - x, position.y - y) : Number.MAX_VALUE;
  return sites
    .filter(({ paths }) => paths !== 0)
    .sort(
      (a, b) =>
        (b.weight ?? 1) - (a.weight ?? 1) ||
        (degrees.get(b.id) ?? 0) - (degrees.get(a.id) ?? 0) ||
        offCentre(a) - offCentre(b),
    )
    .at(0);
}
