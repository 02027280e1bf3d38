/** Path limits as they are defined: every pair against every set of failures. It uses no code of src. */
import type { PathLimits, Plan } from "../../src/network/model";
import type { Failures } from "../../src/network/result";
import { buildable, hubIds, pathsNeeded, subsets, type Offered } from "./definition";

const NOTHING: Failures = { failedSites: [], failedLinks: [], failedGroups: [] };

/** To the nearest goal that is up. A path's hops are the sites that it enters, optional junctions aside. */
export function shortest(
  plan: Plan,
  links: readonly Offered[],
  down: Failures,
  from: string,
  goals: readonly string[],
  byHops: boolean,
): number {
  const counts = (id: string) =>
    plan.network.sites.some((site) => site.id === id && (site.hub || site.paths !== 0));
  const up = links.filter(
    ({ id, source, target, riskGroups }) =>
      !down.failedLinks.includes(id) &&
      !down.failedSites.includes(source) &&
      !down.failedSites.includes(target) &&
      !riskGroups?.some((group) => down.failedGroups.includes(group)),
  );
  const best = new Map([[from, 0]]);
  for (
    const [waiting, at] = [[from], (id: string) => best.get(id) ?? Infinity];
    waiting.length > 0;
  ) {
    const site = waiting.pop()!;
    for (const { source, target, length } of up) {
      const next = source === site ? target : target === site ? source : null;
      const through =
        next === null ? Infinity : at(site) + (byHops ? Number(counts(next)) : length);
      if (next === null || through >= at(next)) continue;
      best.set(next, through);
      waiting.push(next);
    }
  }
  return Math.min(...goals.map((id) => best.get(id) ?? Infinity));
}

/** Each site with the goals that it must reach, and the limits between them. */
function limitedPairs(plan: Plan): { from: string; goals: string[]; limits: PathLimits }[] {
  const { pairs = [], ...general } = plan.pathLimits ?? {};
  const hubs = hubIds(plan);
  const bound = plan.network.sites
    .filter(({ hub, paths }) => hub || paths !== 0)
    .map(({ id }) => id);
  const own = (...ends: string[]) =>
    pairs.filter(
      ({ source, target }) => [source, target ?? "hubs"].sort().join() === ends.sort().join(),
    );
  const between = bound.flatMap((from, at) =>
    bound.slice(at + 1).map((to) => {
      const [source, goal] = hubs.includes(from) ? [to, from] : [from, to];
      return {
        from: source,
        goals: [goal],
        limits: { ...(hubs.length === 0 && general), ...own(from, to)[0] },
      };
    }),
  );
  const toHubs = (hubs.length > 0 ? bound : [])
    .filter((from) => !hubs.includes(from))
    .map((from) => ({
      from,
      goals: hubs,
      limits: {
        ...general,
        ...(hubs.length === 1 && own(from, hubs[0])[0]),
        ...own(from, "hubs")[0],
      },
    }));
  return [...between, ...toHubs];
}

export function keepsLimits(
  plan: Plan,
  design: readonly Offered[],
  offered: readonly Offered[],
): boolean {
  const everything = buildable(offered);
  const failables = [
    ...(plan.requirement.connectivity === "node"
      ? plan.network.sites.map(({ id }) => ({ kind: "site", id }))
      : []),
    ...design.map(({ id }) => ({ kind: "link", id })),
    ...[...new Set(design.flatMap((link) => link.riskGroups ?? []))].map((id) => ({
      kind: "group",
      id,
    })),
  ];
  return limitedPairs(plan).every(({ from, goals, limits }) => {
    const within = (down: Failures, byHops: boolean, most?: number) =>
      most === undefined || shortest(plan, design, down, from, goals, byHops) <= most * (1 + 1e-9);
    const { maxPath, maxHops, maxPathFailed, maxHopsFailed, maxDetour } = limits;
    const detour = maxDetour && maxDetour * shortest(plan, everything, NOTHING, from, goals, false);
    if (
      !within(NOTHING, false, maxPath) ||
      !within(NOTHING, true, maxHops) ||
      !within(NOTHING, false, detour)
    )
      return false;
    if ((maxPathFailed ?? maxHopsFailed) === undefined) return true;
    const needed = pathsNeeded(plan, from, ...goals);
    for (let count = 0; count < (needed === Infinity ? plan.requirement.k : needed); count++) {
      for (const failed of subsets(failables, count)) {
        const of = (kind: string) => failed.filter((f) => f.kind === kind).map(({ id }) => id);
        const down = {
          failedSites: of("site"),
          failedLinks: of("link"),
          failedGroups: of("group"),
        };
        if (down.failedSites.includes(from) || goals.every((id) => down.failedSites.includes(id)))
          continue;
        if (within(down, false, maxPathFailed) && within(down, true, maxHopsFailed)) continue;
        const isExcused =
          plan.acceptUnavoidable &&
          count > 0 &&
          shortest(plan, everything, down, from, goals, true) === Infinity;
        if (!isExcused) return false;
      }
    }
    return true;
  });
}
