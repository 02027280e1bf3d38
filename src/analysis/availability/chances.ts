/** The share of the time that each part of a topology is down. */
import { InputError } from "../../network/input-error";
import type { Link } from "../../network/model";
import { downShare } from "../../network/outages";
import { riskGroupsOf, pathsOf } from "../../network/requirement";
import type { Failures } from "../../network/result";
import { linkLabel, siteLabeller } from "../../network/words";
import type { Topology } from "../topology";

/** Parts are numbered in one run: the sites, then the links, then the groups that can fail. */
export interface Chances {
  readonly down: readonly number[];
  /** From a link's place in the topology to its groups, as parts. */
  readonly groupsOfLink: readonly (readonly number[])[];
  readonly failureOf: (part: number) => Failures;
}

/** With no cut rate and no part's own figure, there is nothing to work from. */
export const statesOutages = ({
  sites,
  links,
  outages,
}: Pick<Topology, "sites" | "links" | "outages">): boolean =>
  outages?.cutRate !== undefined ||
  Boolean(outages?.groups?.length) ||
  [sites, links].some((parts) => parts.some(({ availability }) => availability !== undefined));

/** Whether downtimes can be worked out. */
export const hasDowntimes = (topology: Topology): boolean =>
  statesOutages(topology) &&
  unmeasuredLink(topology) === null &&
  topology.sites.some((site) => site.hub || pathsOf(site, topology.requirement) > 0);

/** Why the cut rate cannot be applied, if it cannot. */
export function unmeasuredLink(topology: Topology): string | null {
  const isUnknown = ({ length, availability }: Link): boolean =>
    length === undefined && availability === undefined;
  const link = topology.outages?.cutRate ? topology.links.find(isUnknown) : undefined;
  if (!link) return null;
  const name = linkLabel(link, siteLabeller(topology));
  return `The cut rate needs lengths, and the link ${name} has none. Give it a length, or an availability of its own.`;
}

export function chancesOf(topology: Topology): Chances {
  const { sites, links, outages = {} } = topology;
  const fault = unmeasuredLink(topology);
  if (fault) throw InputError.at("availability", fault);
  const present = riskGroupsOf(links);
  const groups = outages.groups?.filter(({ name }) => present.has(name)) ?? [];
  const firstGroup = sites.length + links.length;
  const partOf = new Map(groups.map(({ name }, group) => [name, firstGroup + group]));
  return {
    down: [
      ...sites.map(({ availability = 1 }) => 1 - availability),
      ...links.map(({ availability, length = 0 }) =>
        availability === undefined ? downShare(length, outages) : 1 - availability,
      ),
      ...groups.map(({ availability }) => 1 - availability),
    ],
    groupsOfLink: links.map(({ riskGroups }) =>
      [...new Set(riskGroups)].flatMap((name) => partOf.get(name) ?? []),
    ),
    failureOf: (part) => ({
      failedSites: part < sites.length ? [sites[part].id] : [],
      failedLinks: part >= sites.length && part < firstGroup ? [links[part - sites.length].id] : [],
      failedGroups: part >= firstGroup ? [groups[part - firstGroup].name] : [],
    }),
  };
}
