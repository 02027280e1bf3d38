/** What is to be approved, and how much of it is proven, in words for the report and the workbook. */
import { checkDesign, hasWeights, phasesAssurance, servedSites } from "../analysis";
import { totalWeight } from "../network/budgets";
import { isDrop } from "../network/junctions";
import { describePlanRequirement } from "../network/requirement";
import { counted, formatNumber, shareText } from "../text/words";
import { withoutOpaqueIds } from "./names";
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

export function assurance({ result, purchases }: DesignSubject): string {
  if (result.phases) return phasesAssurance(result);
  if (purchases.length === 0) return "";
  return result.status === "optimal"
    ? "No cheaper design meets the requirement."
    : "A cheaper design may exist.";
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
    `${formatNumber(last.protectedSites.length)} of ${counted(servedSites(subject.plan), "site")}${share}.`
  );
}

/** A saved result can be edited by hand, so no document takes it on trust. */
export function misfit({ plan, result, labelOf }: DesignSubject, document: string): string | null {
  const [fault] = checkDesign(plan, result.links);
  if (fault === undefined) return null;
  return `Do not rely on this ${document}: the design does not fit its inputs. ${withoutOpaqueIds(fault, labelOf)} Solve it again.`;
}
