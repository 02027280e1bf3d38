/** What site protection costs over link protection, saying no more than the results prove. */
import type { CostRule } from "../network/model";
import type { ComparisonRow, SolveResult } from "../network/result";
import { formatCost, formatPercent } from "../network/words";
import { costDifference } from "./cost-difference";

const isProven = ({ edge, node }: ComparisonRow): boolean =>
  edge.status === "optimal" && node.status === "optimal";

export function costText({ status, cost }: SolveResult): string {
  if (cost === null) return status === "infeasible" ? "Impossible" : "–";
  return `${status === "optimal" ? "" : "≤ "}${formatCost(cost)}`;
}

export function premiumText(row: ComparisonRow): string {
  if (row.premium === null) return "–";
  const premium = costDifference(row.edge, row.node)?.most === 0 && isProven(row) ? 0 : row.premium;
  const percent = `${premium > 0 ? "+" : ""}${formatPercent(premium)}`;
  return isProven(row) ? percent : `≈ ${percent}`;
}

export function premiumSentence(row: ComparisonRow, costs: CostRule): string {
  const { edge, node, premium } = row;
  if (edge.status === "infeasible") return "No design can exist, even if sites never fail.";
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
