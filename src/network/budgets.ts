/** What a budget buys is weight: customers, people or revenue. */
import type { Plan, Requirement, Site } from "./model";
import { pathsOf } from "./requirement";

export const hasBudget = ({ budgets }: Plan): boolean => (budgets?.length ?? 0) > 0;

/** A hub and an optional junction ask for nothing, so there is nothing in them to protect. */
export const weightOf = (site: Site, requirement: Requirement): number =>
  pathsOf(site, requirement) > 0 ? (site.weight ?? 1) : 0;

export const totalWeight = ({ network, requirement }: Plan): number =>
  network.sites.reduce((sum, site) => sum + weightOf(site, requirement), 0);

/** The weights that a result depends on: without a budget, none. */
export const weightsInForce = (plan: Plan): number[] =>
  hasBudget(plan) ? plan.network.sites.map(({ weight = 1 }) => weight) : [];
