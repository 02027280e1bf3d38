/** A plan's path limits as the engine's numbers, and the way back when they cannot be kept. */
import { overlongPaths, shortestPossible, type Bottleneck } from "../analysis";
import { GENERATED, type EdgeRef, type PathLimits } from "../engine/types";
import { everyGenerated } from "../network/candidates";
import { demandsOf, isHop, withLeeway } from "../network/demands";
import { linkMeasurer, siteRuler } from "../network/lengths";
import { LIMITS } from "../network/limits";
import type { Link, Plan } from "../network/model";
import { countsHops } from "../network/path-limits";
import type { PosedProblem } from "./posed-problem";

/** `links` are those on offer in `posed`. A detour is judged by the candidates of `judged`. */
export function posedLimits(
  posed: Plan,
  links: readonly Link[],
  judged: Plan,
): PathLimits | undefined {
  const { network, costs, requirement, pathLimits } = posed;
  if (!pathLimits) return undefined;
  const { sites } = network;
  // The search holds every candidate at once, and this refuses more than it could.
  if (sites.length ** 2 / 2 > LIMITS.links) everyGenerated(posed);
  const shortest = pathLimits.maxDetour ? shortestPossible(judged, sites) : () => [];
  const demands = Array.from(
    demandsOf(sites, requirement, pathLimits, shortest),
    ({ limit, sources, targets }) => ({
      measure: countsHops(limit) ? ("hops" as const) : ("length" as const),
      sources,
      targets: targets.map(({ site, most, failures }) => ({
        node: site,
        most: withLeeway(most),
        failures,
      })),
    }),
  );
  if (demands.length === 0) return undefined;
  const [measure, ruler] = [linkMeasurer(network, costs), siteRuler(network, costs)];
  return {
    demands,
    isHop: sites.map(isHop),
    lengthOf: ({ u, v, listed }) =>
      listed === GENERATED ? ruler(u, v) : (measure(links[listed]) ?? NaN),
    impliesConnectivity: (pathLimits.maxPathFailed ?? pathLimits.maxHopsFailed) !== undefined,
  };
}

/** The engine's word is not taken for it: the analysis finds the paths, with every candidate built. */
export function limitBottleneck({ plan, problem, sites, linkOf }: PosedProblem): Bottleneck {
  const edges: EdgeRef[] = problem.edges.flatMap(({ u, v }, listed) =>
    v === problem.root ? [] : { u, v, listed },
  );
  for (let v = 0; problem.generatedCost && v < sites.length; v++) {
    for (let u = 0; u < v; u++)
      if (problem.generatedCost(u, v) < Infinity) edges.push({ u, v, listed: GENERATED });
  }
  const links = edges.map(linkOf);
  const overlong = overlongPaths({ sites, links, requirement: plan.requirement, limitedBy: plan });
  if (overlong.length === 0)
    throw new Error("The solver blamed path limits, and they can be kept.");
  const [{ between, failedSites, failedLinks, failedGroups, path }] = overlong;
  const named = new Set([...failedLinks, ...path.links]);
  // A junction is known by a piece that ends there.
  const atFailed = ({ source, target }: Link): boolean =>
    failedSites.includes(source) || failedSites.includes(target);
  return {
    between,
    failedSites,
    failedLinks,
    failedGroups,
    highestK: null,
    cutOff: between,
    links: links.filter((link) => named.has(link.id) || (link.pieces && atFailed(link))),
    overlong,
  };
}
