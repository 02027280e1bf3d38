import { protectedText } from "../analysis";
import type { Solved } from "../network/project";
import { describePlanRequirement } from "../network/requirement";
import { formatCost } from "../network/words";
import { formatPercent } from "../text/words";

/** One line to go under the title of a design's picture. */
export function designCaption({ plan, result }: Solved): string {
  if (result.cost === null) return "There is no design.";
  const proof =
    result.status === "optimal" ? "proven optimal" : `gap ${formatPercent(result.gap ?? 1)}`;
  const last = result.phases?.at(-1);
  const outcome = last ? `protects ${protectedText(last, plan)}` : describePlanRequirement(plan);
  return `Cost ${formatCost(result.cost, plan.costs)}, ${proof}; ${outcome}`;
}
