import { counted, listed } from "../text/words";
import type { Network, Link, Plan, Requirement, Site } from "./model";
import { describePathLimits } from "./path-limits";

/** A hub needs none of its own. */
export const pathsOf = (site: Site, { k }: Requirement): number =>
  site.hub ? 0 : (site.paths ?? k);

export const hubsOf = ({ sites }: Pick<Network, "sites">): Site[] => sites.filter(({ hub }) => hub);

/** The links of each risk group, in the order in which the groups are first named. */
export function riskGroupsOf<L extends Link>(links: readonly L[]): Map<string, L[]> {
  const groups = new Map<string, L[]>();
  for (const link of links) {
    for (const name of link.riskGroups ?? []) {
      const members = groups.get(name);
      if (!members) groups.set(name, [link]);
      else if (members.at(-1) !== link) members.push(link);
    }
  }
  return groups;
}

function anyFailures({ k, connectivity }: Requirement, withGroups: boolean): string {
  const kinds = [
    ...(connectivity === "node" ? ["site"] : []),
    "link",
    ...(withGroups ? ["risk group"] : []),
  ];
  const failure = `${listed(kinds).replace(" and ", " or ")} failure`;
  return k === 2 ? `any single ${failure}` : `any ${counted(k - 1, failure)}`;
}

/** Completes "The design ...": "survives any 2 site or link failures". */
export function describeRequirement(requirement: Requirement, withGroups = false): string {
  return requirement.k <= 1
    ? "connects every site, with no protection"
    : `survives ${anyFailures(requirement, withGroups)}`;
}

function describeTier(
  tier: Requirement,
  siteCount: number,
  withGroups: boolean,
  hubs: number,
): string {
  const toHubs = hubs === 0 ? "" : hubs === 1 ? " to the hub" : ` to one of ${hubs} hubs`;
  const sites = counted(siteCount, "site");
  if (tier.k === 0) return `uses ${counted(siteCount, "optional junction")} where that pays`;
  if (tier.k === 1) return `merely connects ${sites}${toHubs}`;
  return `keeps ${sites} connected${toHubs} after ${anyFailures(tier, withGroups)}`;
}

/** As `describeRequirement`, with the sites' own paths, the risk groups and the limits. */
export function describePlanRequirement(plan: Plan): string {
  const { network, requirement, acceptUnavoidable } = plan;
  const withGroups = network.links.some((link) => link.riskGroups?.length);
  const tiers = new Map<number, number>();
  const hubs = hubsOf(network).length;
  for (const site of network.sites.filter(({ hub }) => !hub)) {
    const paths = pathsOf(site, requirement);
    tiers.set(paths, (tiers.get(paths) ?? 0) + 1);
  }
  const [onlyTier = requirement.k] = tiers.keys();
  const clauses =
    tiers.size <= 1 && onlyTier > 0 && hubs === 0
      ? [describeRequirement({ ...requirement, k: onlyTier }, withGroups)]
      : [...tiers]
          .sort(([a], [b]) => b - a)
          .map(([k, count]) => describeTier({ ...requirement, k }, count, withGroups, hubs));
  if (acceptUnavoidable && tiers.has(2)) clauses[0] += " that can be avoided";
  const limited = network.sites.filter((site) => site.maxLinks !== undefined).length;
  if (limited > 0) clauses.push(`stays within the port limits of ${counted(limited, "site")}`);
  return [...clauses, ...describePathLimits(plan)].join("; ");
}
