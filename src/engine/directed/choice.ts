import { avoidableGroups } from "../constraints/avoidable-groups";
import { connectivity } from "../constraints/connectivity";
import type { Constraint } from "../constraints/constraint";
import { portLimits } from "../constraints/port-limits";
import type { Instance } from "../instance/instance";

/** Beside a dearer edge the LP cannot tell the cheap ones apart, which only the general search mends. */
const WIDEST_COST_RATIO = 1e9;

/**
 * Half a ring meets every undirected cut of a tree, and junctions leave the paper's partitions little to
 * count. So with two paths at most, any node that needs fewer calls for the directed search. With more,
 * the paper's classes are worth more until most nodes are junctions.
 */
export function suitsDirectedSearch({ problem, requirement }: Instance): boolean {
  const { highestLevel, paths, levels } = requirement;
  if (problem.generatedCost || highestLevel === 0) return false;
  const ownPaths = paths.filter((_, node) => !problem.hubs?.includes(node));
  const junctions = ownPaths.filter((own) => own === 0).length;
  const hasShape =
    highestLevel > 2 ? 2 * junctions > paths.length : junctions > 0 || levels.length > 1;
  const cheapest = problem.edges.reduce(
    (least, { cost }) => (cost > 0 ? Math.min(least, cost) : least),
    Infinity,
  );
  return (
    hasShape &&
    problem.edges.every(({ cost, required }) => required || cost <= WIDEST_COST_RATIO * cheapest)
  );
}

/** What a design must do beyond the two paths that the directed rows hold. */
export function sideConstraintsOf(instance: Instance, hasUnavoidable: boolean): Constraint[] {
  const { highestLevel, riskGroups } = instance.requirement;
  const asksMore = highestLevel > 2 || riskGroups.length > 0;
  const beyond = hasUnavoidable ? avoidableGroups : asksMore ? connectivity : null;
  return [portLimits(instance), beyond?.(instance)].flatMap((constraint) => constraint ?? []);
}
