import type { Engine } from "../../src/engine";
import type { Instance } from "../../src/engine/instance/instance";
import type { Fixing } from "../../src/engine/lp/domain";
import type { Deduction } from "../../src/engine/search/recorder";
import type { EdgeRef, Problem, SearchOptions } from "../../src/engine/types";
import { coefficientsOn } from "./enumeration";

export interface KnownDesign {
  readonly edges: readonly EdgeRef[];
  readonly cost: number;
}

/** Null where the deduction says nothing of the design: it is outside the scope, or not cheap enough. */
function spares(deduction: Deduction, instance: Instance, known: KnownDesign): boolean | null {
  const { core } = instance;
  if (deduction.type === "row") {
    const { inequality } = deduction;
    return (
      coefficientsOn(instance, inequality, known.edges).reduce((a, b) => a + b) >= inequality.rhs
    );
  }
  if (known.cost - core.forcedCost >= deduction.cutoff) return null;
  const ids = known.edges.map(({ u, v, listed }) => core.find(u, v, listed));
  const agrees = ({ edge, value }: Fixing) => Number(ids.includes(edge)) === value;
  if (!deduction.within.every(agrees)) return null;
  switch (deduction.type) {
    case "prune":
      return false;
    case "fixings":
      return deduction.fixings.length > 0 ? deduction.fixings.every(agrees) : null;
    case "shortlist": {
      const isKept = ({ u, v, listed }: EdgeRef) =>
        deduction.kept.some(
          (own) =>
            own.listed === listed && Math.min(own.u, own.v) === u && Math.max(own.u, own.v) === v,
        );
      return known.edges.every((edge, at) => ids[at] >= 0 || isKept(edge));
    }
  }
}

function nameOf(deduction: Deduction): string {
  if (deduction.type === "row") return `${deduction.inequality.kind} row`;
  if (deduction.type !== "fixings") return deduction.type;
  return deduction.within.length > 0 ? "local fixing" : "global fixing";
}

/**
 * Solves, and throws at the first deduction or bound that rules out the known design, whose edges
 * have u < v. `tested` names the deductions that could have done so.
 */
export function solveAgainst(
  engine: Engine,
  problem: Problem,
  known: KnownDesign,
  options: SearchOptions = {},
) {
  const tested = new Set<string>();
  const outcome = engine.solve(problem, {
    ...options,
    onDeduction(deduction, instance) {
      const isSpared = spares(deduction, instance, known);
      if (isSpared === false)
        throw new Error(`A ${nameOf(deduction)} rules out the optimal design.`);
      // A prune is right only where it misses the design, and that is a test while the design is sought.
      const isSought =
        deduction.type === "prune" && known.cost - instance.core.forcedCost < deduction.cutoff;
      if (isSpared || isSought) tested.add(nameOf(deduction));
    },
    onEvent(event) {
      if (event.type === "bound" && event.lowerBound > known.cost)
        throw new Error(`The bound ${event.lowerBound} is above the optimum of ${known.cost}.`);
    },
  });
  return { outcome, tested };
}
