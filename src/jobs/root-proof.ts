import type { EdgeRef, RootSolution } from "../engine/types";
import type { LinkEnds, RootProof } from "../network/result";
import type { PosedProblem } from "./posed-problem";

export function rootProof(
  { siteId, groupName, linkOf }: PosedProblem,
  root: RootSolution,
): RootProof {
  const endsOf = (edge: EdgeRef): LinkEnds => {
    const { id, source, target } = linkOf(edge);
    return { id, source, target };
  };
  const fractional = root.support.map((edge) => ({ ...endsOf(edge), value: edge.value }));
  return {
    bound: root.bound,
    fractional,
    inequalities: root.inequalities.map((inequality) => ({
      class: inequality.kind,
      parts: inequality.parts.map((part) => part.map(siteId)),
      removedSites: inequality.removedNodes.map(siteId),
      removedGroups: inequality.removedGroups.map(groupName),
      exemptLinks: inequality.exemptEdges.map(endsOf),
      terms: inequality.terms.map(({ edge, coefficient }) => ({
        link: fractional[edge].id,
        coefficient,
      })),
      rightHandSide: inequality.rhs,
      price: inequality.price,
    })),
  };
}
