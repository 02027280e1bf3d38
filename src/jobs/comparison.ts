import type { Plan } from "../network/model";
import type { ComparisonRow, SolveResult } from "../network/result";
import type { JobRequest, SolveSettings } from "./protocol";

/** Two jobs for each k: edge connectivity, then node connectivity. */
export const comparisonRequests = (
  plan: Plan,
  ks: readonly number[],
  settings: SolveSettings,
): JobRequest[] =>
  ks.flatMap((k) =>
    (["edge", "node"] as const).map((connectivity) => ({
      plan: { ...plan, requirement: { k, connectivity } },
      settings,
      isCompared: true,
      canWait: true,
    })),
  );

function premiumOf(edge: number | null, node: number | null): number | null {
  if (edge === null || node === null) return null;
  // Whatever survives site failures survives link failures.
  if (node <= edge) return 0;
  return edge === 0 ? null : (node - edge) / edge;
}

export const comparisonRow = (edge: SolveResult, node: SolveResult): ComparisonRow => ({
  k: edge.k,
  edge,
  node,
  premium: premiumOf(edge.cost, node.cost),
});
