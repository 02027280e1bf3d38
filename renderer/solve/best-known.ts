import { withGap } from "../../src/jobs/progress";
import type { Solved } from "../../src/network/project";
import { sameProblem } from "../../src/network/same-problem";

/** What to keep of an earlier result and one that is under way: solving again loses nothing. */
export function bestKnown(earlier: Solved | null, found: Solved): Solved | null {
  const { status, cost, lowerBound } = found.result;
  if (status === "unknown") return earlier;
  const isRival = status === "feasible" && earlier && sameProblem(earlier.plan, found.plan);
  if (!isRival || earlier.result.cost === null || cost === null) return found;
  if (earlier.result.status === "optimal") return earlier;
  const cheaper = earlier.result.cost < cost ? earlier.result : found.result;
  return {
    plan: found.plan,
    result: withGap({
      ...cheaper,
      lowerBound: Math.max(lowerBound, earlier.result.lowerBound),
      proof: found.result.proof ?? earlier.result.proof,
    }),
  };
}
