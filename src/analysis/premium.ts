/** What site protection costs over link protection, saying no more than the results prove. */
import type { Plan } from "../network/model";
import { pathsOf } from "../network/requirement";
import type { ComparisonRow, SolveResult } from "../network/result";
import { formatCost } from "../network/words";
import { formatPercent } from "../text/words";
import { costDifference } from "./cost-difference";

const isProven = ({ edge, node }: ComparisonRow): boolean =>
  edge.status === "optimal" && node.status === "optimal";

/** Whether any two sites must survive a failure, when the others are asked for k paths. */
export const asksForProtection = ({ network, requirement }: Plan, k: number): boolean =>
  network.sites.filter((site) => pathsOf(site, { ...requirement, k }) > 1).length >
  (network.sites.some(({ hub }) => hub) ? 0 : 1);

export function costText({ status, cost }: SolveResult): string {
  if (cost === null) return status === "infeasible" ? "Impossible" : "–";
  return `${status === "optimal" ? "" : "≤ "}${formatCost(cost)}`;
}

export function premiumText(row: ComparisonRow): string {
  if (row.premium === null) return "–";
  const isLevel = costDifference(row.edge, row.node)?.most === 0 && isProven(row);
  const premium = isLevel ? 0 : row.premium;
  const percent = `${premium > 0 ? "+" : ""}${formatPercent(premium)}`;
  return isProven(row) ? percent : `≈ ${percent}`;
}

export function premiumSentence(row: ComparisonRow, plan: Plan): string {
  const { k, edge, node, premium } = row;
  const { costs } = plan;
  if (edge.status === "infeasible") return "No design can exist, even if sites never fail.";
  if (!asksForProtection(plan, k)) {
    return "With one path, neither design has to survive any failure, so there is no premium.";
  }
  if (node.status === "infeasible") {
    return "No design on these candidates survives site failures, at any price.";
  }
  const difference = costDifference(edge, node);
  if (!difference) return "There is no premium to give until each side has a design.";
  // Whatever survives site failures survives link failures, so the true premium is never negative.
  const [least, most] = [difference.least, difference.most].map((extra) => Math.max(0, extra));
  if (most === 0) return "Surviving site failures costs nothing extra.";
  if (!isProven(row)) {
    return (
      `Surviving site failures costs between ${formatCost(least)} and ` +
      `${formatCost(most, costs)} more. The exact figure needs both designs proven.`
    );
  }
  const share = premium === null ? "" : `, a premium of ${formatPercent(premium)}`;
  return `Surviving site failures costs ${formatCost(most, costs)} more${share}.`;
}
