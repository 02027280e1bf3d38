/** What is to be approved, and how much of it is proven, in words for the report and the workbook. */
import { checkDesign, hasWeights } from "../analysis";
import { totalWeight } from "../network/budgets";
import { isDrop } from "../network/junctions";
import { describePlanRequirement } from "../network/requirement";
import type { Phase } from "../network/result";
import { counted, formatNumber } from "../text/words";
import { servedSites } from "./build-rows";
import { withoutOpaqueIds } from "./names";
import { formatWeight, shareText } from "./standing";
import type { DesignSubject } from "./subject";

/** "Build 17 new links for 28.3 million EUR, in 3 phases." */
export function decision({ result, purchases, money }: DesignSubject): string {
  const { phases = [], cost } = result;
  if (purchases.length === 0) {
    return phases.length > 0
      ? "Build nothing: nothing was found within the budget that would protect more."
      : "Nothing needs building: the network meets the requirement as it is.";
  }
  const count = purchases.filter((link) => !isDrop(link)).length;
  const isUpgrade = result.links.some(({ status }) => status === "existing");
  const what =
    count > 0 ? counted(count, isUpgrade ? "new link" : "link") : counted(purchases.length, "drop");
  const when = phases.length > 1 ? `, in ${phases.length} phases` : "";
  return `Build ${what} for ${money.rough(cost ?? 0)}${when}.`;
}

export function assurance({ result: { status, phases = [] }, purchases }: DesignSubject): string {
  const isProven = status === "optimal";
  if (phases.length > 1)
    return isProven ? "Each phase is the best next step." : "Better phases may exist.";
  if (phases.length === 1)
    return isProven ? "No design within the budget protects more." : "A better design may exist.";
  if (purchases.length === 0) return "";
  return isProven ? "No cheaper design meets the requirement." : "A cheaper design may exist.";
}

/** What the money buys. */
export function outcome(subject: DesignSubject): string {
  const { plan, result, money } = subject;
  const last = result.phases?.at(-1);
  const requirement = describePlanRequirement({ ...plan, budgets: undefined });
  if (!last) return `The design ${requirement}.`;
  const share = hasWeights(plan.network)
    ? `, which have ${shareText(last.protectedWeight, totalWeight(plan))} of the weight`
    : "";
  return (
    `The aim is a design that ${requirement}. A budget of ${money.rough(last.budget)} meets it for ` +
    `${formatNumber(last.protectedSites.length)} of ${counted(servedSites(subject), "site")}${share}.`
  );
}

/** A saved result can be edited by hand, so no document takes it on trust. */
export function misfit({ plan, result, labelOf }: DesignSubject, document: string): string | null {
  const [fault] = checkDesign(plan, result.links);
  if (fault === undefined) return null;
  return `Do not rely on this ${document}: the design does not fit its inputs. ${withoutOpaqueIds(fault, labelOf)} Solve it again.`;
}

/** How much better a phase could be, by what has been proven. */
export function phaseProof({ money, result }: DesignSubject, phase: Phase): string {
  const { protectedWeight, weightBound, cost, lowerBound } = phase;
  if (result.status === "optimal") return "proven";
  if (weightBound > protectedWeight) return `a weight of ${formatWeight(weightBound)} at most`;
  return lowerBound < cost ? `up to ${money.text(cost - lowerBound)} cheaper` : "proven";
}

/** What building in steps gives up. Null with one phase. */
export function againstAtOnce({ result: { phases, atOnce }, money }: DesignSubject): string | null {
  const last = phases?.at(-1);
  if (!last || !atOnce) return null;
  const more = atOnce.protectedWeight - last.protectedWeight;
  const saved = money.rounded(last.cost - atOnce.cost);
  const isOpen = atOnce.weightBound > Math.max(atOnce.protectedWeight, last.protectedWeight);
  const doubt = isOpen
    ? ` A weight of up to ${formatWeight(atOnce.weightBound)} is not ruled out.`
    : "";
  const found =
    more > 1e-9 * atOnce.protectedWeight
      ? `would protect a weight of ${formatWeight(atOnce.protectedWeight)}, which is ${formatWeight(more)} more, for ${money.text(atOnce.cost)}`
      : more >= 0 && saved > 0
        ? `would protect the same weight for ${money.text(saved)} less`
        : isOpen
          ? "was not found to protect more"
          : "would protect no more";
  return `Spending the whole budget at once ${found}.${doubt}`;
}
