import { InputError, type InputProblem } from "../network/input-error";
import type { Link } from "../network/model";
import type { Failures } from "../network/result";
import { cutMaker, type Cut } from "./cut";
import { graphOf, placeOf } from "./indexed-graph";
import { Outage } from "./outage";
import { sitesLost, piecesOf } from "./pieces";
import { canBeParted, weakestPoint } from "./separation";
import { shuffled } from "./shuffle";
import { type Topology, affordable } from "./topology";

export interface WhatIf {
  /** The surviving sites outside the largest piece, or that reach no hub. */
  readonly cutOff: readonly string[];
  /** The links that failed, by themselves, with a group or with a site. */
  readonly downLinks: readonly string[];
  /** How many more failures the largest piece is sure to survive. Null if it is a single site. */
  readonly protection: number | null;
  /** False in a network too dense to search through, where `protection` may be less than stated. */
  readonly protectionIsExact: boolean;
  /** `protection` + 1 further failures that would split that piece. */
  readonly nextCut: Cut | null;
}

/** In arcs looked at. */
const PROTECTION_WORK = 40_000_000;

export function whatIf(topology: Topology, failures: Failures): WhatIf {
  const remains = remainsOf(topology, failures);
  const graph = graphOf(remains);
  const [largest = [], ...others] = piecesOf(graph, new Outage(graph));
  const isUnjoined = (site: number): boolean =>
    topology.unjoined?.includes(remains.sites[site].id) ?? false;
  const order = shuffled(largest.filter((site) => graph.paths[site] > 0 && !isUnjoined(site)));
  const weakest = canBeParted(graph, order)
    ? weakestPoint(graph, order, affordable(remains, PROTECTION_WORK))
    : null;
  const standing = new Set(remains.links);
  return {
    cutOff: sitesLost(graph, [...others, largest.filter(isUnjoined)]),
    downLinks: topology.links.filter((link) => !standing.has(link)).map(({ id }) => id),
    protection: weakest && weakest.parts.length - 1,
    protectionIsExact: weakest?.isSmallest ?? true,
    nextCut: weakest && cutMaker(graph)(weakest.parts),
  };
}

/** The sites that these failures cut off, without those that had no way already. */
export function cutOffWithout(topology: Topology, failures: Failures): readonly string[] {
  const graph = graphOf(topology);
  const { siteCount, firstGroup, groups } = graph;
  const parts = [
    ...failures.failedSites.map((id) => placeOf(graph, id)),
    ...topology.links.flatMap(({ id }, link) =>
      failures.failedLinks.includes(id) ? siteCount + link : [],
    ),
    ...groups.flatMap(({ name }, group) =>
      failures.failedGroups.includes(name) ? firstGroup + group : [],
    ),
  ];
  return parts.length > 0 ? cutMaker(graph)(parts).cutOff : [];
}

/** What is left when these are down. Any site can be failed here, whatever the requirement says. */
export function remainsOf(topology: Topology, failures: Failures): Topology {
  const problems = unknownFailures(topology, failures);
  if (problems.length > 0) throw new InputError(problems);
  const sites = new Set(failures.failedSites);
  const links = new Set(failures.failedLinks);
  const groups = new Set(failures.failedGroups);
  const isUp = ({ id, source, target, riskGroups = [] }: Link): boolean =>
    !links.has(id) &&
    !sites.has(source) &&
    !sites.has(target) &&
    !riskGroups.some((name) => groups.has(name));
  // With no hub left, the sites would seem to need only each other.
  const areHubsDown = topology.sites.every(({ id, hub }) => !hub || sites.has(id));
  return {
    ...topology,
    sites: topology.sites.filter(({ id, hub }) => !sites.has(id) || (hub && areHubsDown)),
    links: topology.links.filter(isUp),
  };
}

function unknownFailures({ sites, links }: Topology, failures: Failures): InputProblem[] {
  const unknown = (kind: string, named: readonly string[], present: string[]): InputProblem[] => {
    const known = new Set(present);
    const examples = [...known].slice(0, 3).map((id) => `"${id}"`);
    const wayOut = known.size > 0 ? `Name one by its id, such as ${examples.join(" or ")}.` : "";
    const message = `There is no such ${kind} to fail. ${wayOut || "The network has none."}`;
    return named.filter((id) => !known.has(id)).map((id) => ({ place: `${kind} ${id}`, message }));
  };
  const idOf = ({ id }: { readonly id: string }): string => id;
  const groups = links.flatMap(({ riskGroups = [] }) => riskGroups);
  return [
    ...unknown("site", failures.failedSites, sites.map(idOf)),
    ...unknown("link", failures.failedLinks, links.map(idOf)),
    ...unknown("risk group", failures.failedGroups, groups),
  ];
}
