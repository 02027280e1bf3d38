import type { Engine } from "../../src/engine";
import { type ArcGraph, ROOT } from "../../src/engine/directed/arc-graph";
import type { ArcDeduction } from "../../src/engine/search/recorder";
import type { Fixing } from "../../src/engine/search/tree";
import type { Problem } from "../../src/engine/types";

/** The depth of each node that these chains join to the root. */
function depths({ chains }: ArcGraph, built: readonly number[]) {
  const depth = new Map([[ROOT, 0]]);
  for (const [node, own] of depth) {
    for (const { u, v } of built.map((chain) => chains[chain])) {
      if (u === node && !depth.has(v)) depth.set(v, own + 1);
      if (v === node && !depth.has(u)) depth.set(u, own + 1);
    }
  }
  return depth;
}

/** A design's columns: its bridges lead away from the root, and the rest is the mesh. */
function columnsOf(graph: ArcGraph, built: readonly number[]): Set<number> {
  const depth = depths(graph, built);
  return new Set(
    built.map((chain) => {
      const { u, v } = graph.chains[chain];
      const isBridge =
        depths(
          graph,
          built.filter((other) => other !== chain),
        ).size < depth.size;
      return isBridge ? 2 * chain + Number(depth.get(u)! > depth.get(v)!) : graph.mesh(2 * chain);
    }),
  );
}

function nameOf({ type, within }: ArcDeduction): string {
  return type !== "fixings" ? type : within.length > 0 ? "local fixing" : "global fixing";
}

/**
 * Solves by the directed search, and throws at the first deduction that rules out the one optimal
 * design, given as listed edges. `tested` names the deductions that could have done so.
 */
export function solveDirectedAgainst(engine: Engine, problem: Problem, optimum: readonly number[]) {
  const cost = optimum.reduce((sum, edge) => sum + problem.edges[edge].cost, 0);
  const tested = new Set<string>();
  const outcome = engine.solve(problem, {
    onArcDeduction(deduction, graph, { core }) {
      if (cost >= deduction.cutoff) return;
      const built = [...graph.chains.keys()].filter((chain) =>
        graph.chains[chain].edges.every((edge) => optimum.includes(core.listed[edge])),
      );
      const columns = columnsOf(graph, built);
      const agrees = ({ edge, value }: Fixing) => Number(columns.has(edge)) === value;
      const isWithin = deduction.within.every(agrees);
      const spares = () => {
        switch (deduction.type) {
          case "reduction":
            return graph.costOf(built) === cost;
          case "row": {
            const { row } = deduction;
            return (
              row.columns.reduce(
                (sum, own, at) => sum + (columns.has(own) ? row.values[at] : 0),
                0,
              ) >= row.rhs
            );
          }
          case "fixings":
            return deduction.fixings.every(agrees);
          case "prune":
            return false;
        }
      };
      if (isWithin && !spares())
        throw new Error(`A ${nameOf(deduction)} rules out the optimal design.`);
      const isEmpty = deduction.type === "fixings" && deduction.fixings.length === 0;
      if (deduction.type === "prune" || (isWithin && !isEmpty)) tested.add(nameOf(deduction));
    },
    onEvent(event) {
      if (event.type === "bound" && event.lowerBound > cost)
        throw new Error(`The bound ${event.lowerBound} is above the optimum of ${cost}.`);
    },
  });
  return { outcome, tested, cost };
}
