import { Coefficients } from "../inequalities/coefficients";
import type { Instance } from "../instance/instance";
import { INTEGRALITY } from "../tolerances";
import type { RootInequality, RootSolution } from "../types";
import type { PricedPoint } from "./node-solver";

/** The root's fractional solution and the inequalities that have a price there, dearest first. */
export function describeRoot(
  instance: Instance,
  { x, bound, multipliers }: PricedPoint,
  rootBound: number,
): RootSolution {
  const { core, requirement } = instance;
  const used = [...x.keys()].filter((edge) => x[edge] > INTEGRALITY);
  const support = used.map((edge) => ({ ...core.ref(edge), value: x[edge] }));
  const graph = core.subgraph(used);
  const coefficients = new Coefficients(instance);
  const degreeRows = [...multipliers.degrees].map((price, node): RootInequality => {
    const rhs = requirement.paths[node];
    const edges = graph.arcEdge.subarray(graph.start[node], graph.start[node + 1]);
    return {
      kind: "cut",
      parts: [[node]],
      removedNodes: [],
      removedGroups: [],
      exemptEdges: [],
      terms: Array.from(edges, (edge) => ({ edge, coefficient: 1 })),
      rhs,
      price,
    };
  });
  const rows = multipliers.rows.map(({ row: { inequality }, price }): RootInequality => {
    const { parts, removed, groups, exempt } = inequality.outline();
    const { indices, values, size } = coefficients.on(graph, inequality);
    return {
      kind: inequality.kind,
      parts,
      removedNodes: [...new Set(removed)],
      removedGroups: [...new Set(groups)],
      exemptEdges: [...new Set(exempt)].map((edge) => core.ref(edge)),
      terms: Array.from(indices.subarray(0, size), (edge) => ({ edge, coefficient: values[edge] })),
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
