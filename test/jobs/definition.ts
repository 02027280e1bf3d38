/** The problem as it is defined: every design against every set of failures. It uses no code of src. */
import type { LinkStatus, Plan } from "../../src/network/model";
import type { Failures } from "../../src/network/result";

export interface Offered {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly cost: number;
  readonly length: number;
  readonly status: LinkStatus;
  readonly riskGroups?: readonly string[];
}

/** For plans in the plane whose rule is a rounded length. */
export function offeredLinks({ network: { sites, links }, candidates }: Plan): Offered[] {
  const at = (id: string) => sites.find((site) => site.id === id)!.position!;
  const length = (a: string, b: string) =>
    Math.sqrt((at(a).x - at(b).x) ** 2 + (at(a).y - at(b).y) ** 2);
  const ids = sites.map(({ id }) => id);
  const isNear = (a: string, b: string) =>
    ids
      .filter((id) => id !== a)
      .sort((p, q) => length(a, p) - length(a, q))
      .indexOf(b) < candidates.nearest;
  const isGenerated = (a: string, b: string) => {
    const beside = links.filter(
      ({ source, target }) => [a, b].includes(source) && [a, b].includes(target),
    );
    if (beside.some(({ status }) => !candidates.allowParallel || status === "forbidden"))
      return false;
    if (length(a, b) > (candidates.maxLength ?? Infinity)) return false;
    if (candidates.offer === "nearest") return isNear(a, b) || isNear(b, a);
    return candidates.offer === "complete";
  };
  const generated = ids.flatMap((source, index) =>
    ids
      .slice(index + 1)
      .filter((target) => isGenerated(source, target))
      .map((target) => ({ id: `${source}~${target}`, source, target })),
  );
  return [...links, ...generated].map((link) => ({
    status: "candidate",
    cost: Math.round(length(link.source, link.target)),
    length: length(link.source, link.target),
    ...link,
  }));
}

export const buildable = (links: readonly Offered[]) =>
  links.filter(({ status }) => status !== "forbidden");

export const hubIds = ({ network }: Plan) =>
  network.sites.filter(({ hub }) => hub).map(({ id }) => id);

/** A hub's own paths are ignored. */
export const pathsNeeded = ({ network, requirement }: Plan, ...ids: string[]) =>
  Math.min(
    ...network.sites
      .filter(({ id, hub }) => ids.includes(id) && !hub)
      .map(({ paths }) => paths ?? requirement.k),
  );

export function reachable(from: string, links: readonly Offered[], down: Failures): Set<string> {
  const up = links.filter(
    ({ id, source, target, riskGroups }) =>
      !down.failedLinks.includes(id) &&
      !down.failedSites.includes(source) &&
      !down.failedSites.includes(target) &&
      !riskGroups?.some((group) => down.failedGroups.includes(group)),
  );
  const reached = new Set([from]);
  for (const site of reached) {
    for (const { source, target } of up) {
      if (source === site) reached.add(target);
      if (target === site) reached.add(source);
    }
  }
  return reached;
}

export function* subsets<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) return yield [];
  for (const [index, item] of items.entries()) {
    for (const rest of subsets(items.slice(index + 1), size - 1)) yield [item, ...rest];
  }
}

/**
 * Every two sites s and t stay connected after any min(paths(s), paths(t)) - 1 failures, or with hubs
 * each other site and some working hub. Where the plan accepts it, but for what parts them in `offered`.
 */
export function survives(plan: Plan, design: readonly Offered[], offered = design): boolean {
  const ids = plan.network.sites.map(({ id }) => id);
  const hubs = hubIds(plan);
  const groups = new Set(design.flatMap((link) => link.riskGroups ?? []));
  const failables = [
    ...(plan.requirement.connectivity === "node" ? ids.map((id) => ({ kind: "site", id })) : []),
    ...design.map(({ id }) => ({ kind: "link", id })),
    ...[...groups].map((id) => ({ kind: "group", id })),
  ];
  for (let count = 0; ; count++) {
    const entitled = ids.filter((id) => !hubs.includes(id) && pathsNeeded(plan, id) > count);
    if (entitled.length < (hubs.length > 0 ? 1 : 2)) return true;
    for (const failed of subsets(failables, count)) {
      const of = (kind: string) => failed.filter((f) => f.kind === kind).map(({ id }) => id);
      const down = { failedSites: of("site"), failedLinks: of("link"), failedGroups: of("group") };
      const isUp = (id: string) => !down.failedSites.includes(id);
      const [standing, working] = [entitled.filter(isUp), hubs.filter(isUp)];
      const goals =
        hubs.length === 0 ? standing.map((id) => [id]) : working.length > 0 ? [working] : [];
      const mayBeExcused = plan.acceptUnavoidable && count > 0;
      for (const site of hubs.length > 0 || mayBeExcused ? standing : standing.slice(0, 1)) {
        const reached = reachable(site, design, down);
        const missed = goals.filter((goal) => !goal.some((id) => reached.has(id)));
        if (missed.length === 0) continue;
        if (!mayBeExcused) return false;
        const possible = reachable(site, buildable(offered), down);
        if (missed.flat().some((id) => possible.has(id))) return false;
      }
    }
  }
}

export const withinPorts = ({ network }: Plan, design: readonly Offered[]) =>
  network.sites.every(
    ({ id, maxLinks = Infinity }) =>
      design.filter(({ source, target }) => source === id || target === id).length <= maxLinks,
  );

export const costOf = (design: readonly Offered[]) =>
  design.reduce((sum, { cost, status }) => sum + (status === "existing" ? 0 : cost), 0);

/** Null where no design meets the requirement. */
export function cheapestCost(
  plan: Plan,
  offered: readonly Offered[],
  excusing = offered,
  alsoHolds: (design: readonly Offered[]) => boolean = () => true,
): number | null {
  const optional = offered.filter(({ status }) => status === "candidate");
  const always = buildable(offered).filter(({ status }) => status !== "candidate");
  const cheapest = Array.from({ length: 2 ** optional.length }, (_, choice) => {
    const links = [...always, ...optional.filter((_, bit) => choice & (1 << bit))];
    return { links, cost: costOf(links) };
  })
    .sort((a, b) => a.cost - b.cost)
    .find(
      ({ links }) =>
        withinPorts(plan, links) && survives(plan, links, excusing) && alsoHolds(links),
    );
  return cheapest?.cost ?? null;
}
