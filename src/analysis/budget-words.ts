/** What budgets have bought, and how much of it is proven, in the same words wherever it is told. */
import { totalWeight } from "../network/budgets";
import type { Plan } from "../network/model";
import { pathsOf } from "../network/requirement";
import type { Phase, SolveResult } from "../network/result";
import { counted, formatNumber, formatWeight, shareText } from "../text/words";
import { hasWeights } from "./benefits";

type Money = (amount: number) => string;

/** Differences below this share come from the order of a sum. */
const ROUNDING = 1e-9;

export const servedSites = ({ network, requirement }: Plan): number =>
  network.sites.filter((site) => pathsOf(site, requirement) > 0).length;

export const weightText = (weight: number, plan: Plan): string =>
  `${formatWeight(weight)} (${shareText(weight, totalWeight(plan))})`;

/** "Protected" would promise too much where no site asks for a second path. */
export const protectedWord = ({ network, requirement }: Plan): string =>
  network.sites.some((site) => pathsOf(site, requirement) > 1) ? "protected" : "connected";

/** Where some sites ask for more, a count of the protected would pass these off as safe from failures. */
export function onePathNote(plan: Plan): string | null {
  const count = plan.network.sites.filter((site) => pathsOf(site, plan.requirement) === 1).length;
  if (count === 0 || count === servedSites(plan)) return null;
  return `${counted(count, "site asks", "sites ask")} for one path only, and ${count === 1 ? "counts" : "count"} as protected once connected.`;
}

/** "5 of 12 sites, 40% of the weight". */
export function protectedText({ protectedSites, protectedWeight }: Phase, plan: Plan): string {
  const sites = `${formatNumber(protectedSites.length)} of ${counted(servedSites(plan), "site")}`;
  if (!hasWeights(plan.network)) return sites;
  return `${sites}, ${shareText(protectedWeight, totalWeight(plan))} of the weight`;
}

export function phasesAssurance({ status, phases = [] }: SolveResult): string {
  const isProven = status === "optimal";
  if (phases.length > 1)
    return isProven ? "Each phase is the best next step." : "Better phases may exist.";
  return isProven ? "No design within the budget protects more." : "A better design may exist.";
}

/** How much better a phase could be, by what has been proven. */
export function phaseProof(phase: Phase, money: Money): string {
  const { protectedWeight, weightBound, cost, lowerBound } = phase;
  if (weightBound > protectedWeight) return `could reach a weight of ${formatWeight(weightBound)}`;
  return lowerBound < cost ? `could be ${money(cost - lowerBound)} cheaper` : "proven";
}

/** What building in steps gives up. Null with one phase. */
export function againstAtOnce({ phases, atOnce }: SolveResult, money: Money): string | null {
  const last = phases?.at(-1);
  if (!last || !atOnce) return null;
  const more = atOnce.protectedWeight - last.protectedWeight;
  const saved = last.cost - atOnce.cost;
  const noise = ROUNDING * atOnce.protectedWeight;
  const isOpen =
    atOnce.weightBound > Math.max(atOnce.protectedWeight, last.protectedWeight) + noise;
  const doubt = isOpen
    ? ` A weight of up to ${formatWeight(atOnce.weightBound)} is not ruled out.`
    : "";
  const found =
    more > noise
      ? `would protect a weight of ${formatWeight(atOnce.protectedWeight)}, which is ${formatWeight(more)} more, for ${money(atOnce.cost)}`
      : more >= -noise && saved > ROUNDING * last.cost
        ? `would protect the same weight for ${money(saved)} less`
        : isOpen
          ? "was not found to protect more"
          : "would protect no more";
  return `Spending the whole budget at once ${found}.${doubt}`;
}
