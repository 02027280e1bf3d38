import type { EdgeRef, RootSolution } from "../engine/types";
import type { LinkEnds, RootProof } from "../network/result";
import { isLink, type PosedProblem } from "./posed-problem";

/** The hubs' core is no site, and its edges no links, so a row that counts those is left out. */
export function rootProof(posed: PosedProblem, root: RootSolution): RootProof {
  const { siteId, groupName, linkOf, problem, ground } = posed;
  if (ground) return { bound: root.bound, fractional: [], inequalities: [] };
  const endsOf = (edge: EdgeRef): LinkEnds => {
    const { id, source, target } = linkOf(edge);
    return { id, source, target };
  };
  const support = root.support.map((edge) =>
    isLink(posed, edge) ? { ...endsOf(edge), value: edge.value } : null,
  );
  const inequalities = root.inequalities.filter(
    ({ terms, exemptEdges }) =>
      terms.every(({ edge }) => support[edge]) && exemptEdges.every((edge) => isLink(posed, edge)),
  );
  return {
    bound: root.bound,
    fractional: support.filter((link) => link !== null),
    inequalities: inequalities.map((inequality) => ({
      class: inequality.kind,
      parts: inequality.parts.map((part) =>
        part.filter((node) => node !== problem.root).map(siteId),
      ),
      removedSites: inequality.removedNodes.map(siteId),
      removedGroups: inequality.removedGroups.map(groupName),
      exemptLinks: inequality.exemptEdges.map(endsOf),
      terms: inequality.terms.flatMap(({ edge, coefficient }) =>
        support[edge] ? { link: support[edge].id, coefficient } : [],
      ),
      rightHandSide: inequality.rhs,
      price: inequality.price,
    })),
  };
}
