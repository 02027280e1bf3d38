/** Why a plan's path limits cannot be judged as they stand. */
import type { InputProblem } from "./input-error";
import { linkMeasurer, siteRuler } from "./lengths";
import { LIMITS } from "./limits";
import type { PairLimit, PathLimits, Plan } from "./model";
import {
  countsHops,
  GENERAL_LIMITS,
  hasLimit,
  holdsAfterFailures,
  LIMIT_LABELS,
  pairKey,
} from "./path-limits";
import { rangeFault } from "./ranges";
import { hubsOf, pathsOf } from "./requirement";
import { siteIndices } from "./site-indices";
import { siteLabel } from "./words";

const PLACE = "path limits";

export function* pathLimitProblems(plan: Plan): Generator<InputProblem> {
  const { pathLimits, network, requirement } = plan;
  if (!pathLimits) return;
  yield* rangeProblems(PLACE, pathLimits);
  const seen = new Set<string>();
  for (const pair of pathLimits.pairs ?? []) {
    const place = `${PLACE}, ${pair.source} to ${pair.target ?? "the hubs"}`;
    const message = seen.has(pairKey(pair))
      ? "The pair is listed twice. Keep one."
      : pairFault(plan, pair);
    seen.add(pairKey(pair));
    if (message) yield { place, message };
    yield* rangeProblems(place, pair);
  }
  const neediest = network.sites.find((site) => pathsOf(site, requirement) > LIMITS.limitedPaths);
  if (neediest && hasLimit(pathLimits, holdsAfterFailures)) {
    const message = `A limit can hold after failures for up to ${LIMITS.limitedPaths} paths, and ${siteLabel(neediest)} needs ${pathsOf(neediest, requirement)}. Ask for fewer, or limit paths with nothing down.`;
    yield { place: PLACE, message };
  }
  const unmeasured = hasLimit(pathLimits, (name) => !countsHops(name)) && firstUnmeasured(plan);
  if (unmeasured) {
    const message = `A limit on length needs the length of every link, and ${unmeasured}. Give lengths or positions, or limit hops.`;
    yield { place: PLACE, message };
  }
}

function* rangeProblems(place: string, limits: PathLimits): Generator<InputProblem> {
  for (const name of GENERAL_LIMITS) {
    const min = countsHops(name) || name === "maxDetour" ? 1 : 0;
    const message = rangeFault(LIMIT_LABELS[name], limits[name], {
      min,
      integer: countsHops(name),
    });
    if (message) yield { place, message };
  }
}

function pairFault({ network, acceptUnavoidable }: Plan, pair: PairLimit): string | null {
  const { source, target } = pair;
  const unknown = [source, target].find(
    (id) => id !== undefined && !siteIndices(network.sites).has(id),
  );
  if (unknown !== undefined) return `There is no site "${unknown}". Remove the limit.`;
  if (source === target) return "Both ends are the same site. Remove the limit.";
  const hasHubs = hubsOf(network).length > 0;
  if (target === undefined)
    return hasHubs ? null : "No site is a hub. Name the other end, or mark the hubs.";
  return hasHubs && acceptUnavoidable && hasLimit(pair, holdsAfterFailures)
    ? "With hubs and accepted failures, a limit between two sites can hold only with nothing down. Limit the path to the hubs instead."
    : null;
}

function firstUnmeasured({ network, costs, candidates }: Plan): string | null {
  const measure = linkMeasurer(network, costs);
  const link = network.links.find(
    (each) => each.status !== "forbidden" && measure(each) === undefined,
  );
  if (link) return `link ${link.id} has none`;
  const { sites } = network;
  if (candidates.offer === "listed" || sites.length < 2) return null;
  const ruler = siteRuler(network, costs);
  const astray = sites.filter((_, at) => Number.isNaN(ruler(at, (at + 1) % sites.length)));
  const site = astray.find(({ position }) => !position) ?? astray.at(0);
  return site ? `those generated at ${siteLabel(site)} have none` : null;
}
