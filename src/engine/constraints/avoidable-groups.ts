/** Where unavoidable failures are accepted: with a risk group down, a design joins all that the candidates still join. */
import { CutFinder } from "../../graph/cut-finder";
import { UnionFind } from "../../graph/union-find";
import type { Inequality } from "../inequalities/inequality";
import { cutInequality } from "../inequalities/partition";
import type { EdgeGraph } from "../instance/core";
import { failsWith, type Instance } from "../instance/instance";
import type { Constraint } from "./constraint";

/** The core must hold every candidate. */
export function avoidableGroups(instance: Instance): Constraint | null {
  const { core, problem, requirement, checkTime } = instance;
  if (requirement.riskGroups.length === 0) return null;
  const needy = [...requirement.paths.keys()].filter((node) => requirement.paths[node] > 1);

  /** For each group, the sets of nodes that need two paths and can still be joined without it. */
  const joinable = requirement.riskGroups.map((group) => {
    checkTime();
    const pieces = new UnionFind(requirement.nodeCount);
    core.listed.forEach(
      (listed, edge) =>
        failsWith(problem, listed, [group]) || pieces.union(core.u[edge], core.v[edge]),
    );
    const wanted = new Set(
      (problem.root === undefined ? needy : [problem.root]).map((node) => pieces.find(node)),
    );
    return {
      group,
      sets: [...wanted].map((piece) =>
        Int32Array.from(needy.filter((node) => pieces.find(node) === piece)),
      ),
    };
  });

  function weakCuts(graph: EdgeGraph, weight: Float64Array, most: number): Inequality[] {
    return joinable.flatMap(({ group, sets }) => {
      const left = weight.map((own, edge) =>
        failsWith(problem, graph.listed[edge], [group]) ? 0 : own,
      );
      const finder = new CutFinder(graph, left, false, checkTime);
      return sets
        .flatMap((set) => finder.among(set, 1, most))
        .map(({ side }) => cutInequality(requirement, side, [], [group]));
    });
  }

  return {
    admitsEveryTree: false,
    separators: [
      {
        name: "cuts without a group",
        separate: ({ support }) => weakCuts(support, support.weight, 10),
      },
    ],
    holdsFor: (design) =>
      weakCuts(design, new Float64Array(design.edgeCount).fill(1), 1).length === 0,
    repair: (edges) => ({ edges }),
  };
}
