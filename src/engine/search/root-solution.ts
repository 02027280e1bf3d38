import type { Inequality, NodeSet } from "../inequalities/inequality";
import type { Instance } from "../instance/instance";
import { INTEGRALITY } from "../tolerances";
import type { RootInequality, RootSolution } from "../types";
import type { PricedPoint } from "./node-solver";

/** The root's fractional solution and the inequalities that have a price there, dearest first. */
export function describeRoot(
  { core, requirement }: Instance,
  { x, bound, multipliers }: PricedPoint,
  rootBound: number,
): RootSolution {
  const support = [...x.keys()]
    .filter((edge) => x[edge] > INTEGRALITY)
    .map((edge) => ({ ...core.ref(edge), value: x[edge] }));
  const degreeRows = [...multipliers.degrees].map((price, node): RootInequality => {
    const rhs = requirement.paths[node];
    return {
      kind: "cut",
      parts: [[node]],
      removedNodes: [],
      removedGroups: [],
      exemptEdges: [],
      rhs,
      price,
    };
  });
  const rows = multipliers.rows.map(({ row: { inequality }, price }): RootInequality => {
    const { parts, removed, groups, exempt } = flatten(inequality);
    return {
      kind: inequality.kind,
      parts,
      removedNodes: [...new Set(removed)],
      removedGroups: [...new Set(groups)],
      exemptEdges: [...new Set(exempt)].map((edge) => core.ref(edge)),
      rhs: inequality.rhs,
      price,
    };
  });
  const inequalities = [...degreeRows, ...rows].filter(
    ({ price, rhs }) => rhs > 0 && price > 1e-10 * Math.abs(bound),
  );
  return {
    bound: rootBound,
    support,
    inequalities: inequalities.sort((a, b) => b.price - a.price),
  };
}

interface Sets {
  readonly parts: readonly NodeSet[];
  readonly removed: readonly number[];
  readonly groups: readonly number[];
  readonly exempt: readonly number[];
}

function flatten(inequality: Inequality): Sets {
  if (inequality.kind !== "fPartition") {
    const removed = [...inequality.removed, ...inequality.hinges.map(({ node }) => node)];
    return { ...inequality, removed, exempt: [] };
  }
  const terms = inequality.terms.map(flatten);
  return {
    parts: [...terms.flatMap(({ parts }) => parts), ...inequality.nodes.map((node) => [node])],
    removed: terms.flatMap(({ removed }) => removed),
    groups: terms.flatMap(({ groups }) => groups),
    exempt: [...inequality.exempt, ...terms.flatMap(({ exempt }) => exempt)],
  };
}
