/**
 * A topology in numbers. Link l is arcs 2l and 2l + 1. Whatever can fail is a "part", and the parts
 * are numbered in one run: the sites, then the links, then the risk groups.
 */
import { InputError } from "../network/input-error";
import { pathsOf, riskGroupsOf } from "../network/requirement";
import type { Failures } from "../network/result";
import { siteIndices } from "../network/site-indices";
import { arcsOf, type Arcs } from "./arcs";
import type { Topology } from "./topology";

export interface IndexedGraph extends Arcs {
  readonly topology: Topology;
  readonly siteCount: number;
  /** The part number of the first risk group. */
  readonly firstGroup: number;
  readonly sitesFail: boolean;
  /** The disjoint paths that each site needs. */
  readonly paths: readonly number[];
  /** With any, the other sites need paths to them, and not to each other. */
  readonly hubs: readonly number[];
  /** The groups of two links or more. A group of one link fails just as that link does. */
  readonly groups: readonly { readonly name: string; readonly links: readonly number[] }[];
  /** From a link to its groups, as parts. */
  readonly groupsOfLink: ReadonlyMap<number, readonly number[]>;
}

const known = new WeakMap<Topology, IndexedGraph>();

export function graphOf(topology: Topology): IndexedGraph {
  const graph = known.get(topology) ?? indexed(topology);
  known.set(topology, graph);
  return graph;
}

function indexed(topology: Topology): IndexedGraph {
  const { sites, links, requirement } = topology;
  const indices = siteIndices(sites);
  const head = new Int32Array(2 * links.length);
  links.forEach(({ id, source, target }, link) => {
    const [from, to] = [indices.get(source), indices.get(target)];
    if (from === undefined || to === undefined) throw new Error(`Link ${id} ends at no site.`);
    head[2 * link] = to;
    head[2 * link + 1] = from;
  });

  const firstGroup = sites.length + links.length;
  const grouped = links.flatMap((link, index) =>
    link.riskGroups ? [{ ...link, part: sites.length + index }] : [],
  );
  const groups = [...riskGroupsOf(grouped)]
    .filter(([, members]) => members.length > 1)
    .map(([name, members]) => ({ name, links: members.map(({ part }) => part) }));
  const groupsOfLink = new Map<number, number[]>();
  groups.forEach((group, index) => {
    for (const link of group.links) {
      groupsOfLink.set(link, [...(groupsOfLink.get(link) ?? []), firstGroup + index]);
    }
  });

  return {
    ...arcsOf(sites.length, head),
    topology,
    siteCount: sites.length,
    firstGroup,
    sitesFail: requirement.connectivity === "node",
    paths: sites.map((site) => pathsOf(site, requirement)),
    hubs: sites.flatMap(({ hub }, site) => (hub ? site : [])),
    groups,
    groupsOfLink,
  };
}

export const partCount = ({ firstGroup, groups }: IndexedGraph): number =>
  firstGroup + groups.length;

/** The part number of an arc's link. */
export const linkOf = ({ siteCount }: IndexedGraph, arc: number): number => siteCount + (arc >> 1);

export const siteIds = ({ topology }: IndexedGraph, sites: readonly number[]): string[] =>
  sites.map((site) => topology.sites[site].id);

/** Parts by their ids, in the order of the file. */
export function failuresOf(graph: IndexedGraph, parts: Iterable<number>): Failures {
  const { topology, siteCount, firstGroup, groups } = graph;
  const sorted = [...parts].sort((a, b) => a - b);
  const within = (start: number, end: number): number[] =>
    sorted.filter((part) => part >= start && part < end).map((part) => part - start);
  return {
    failedSites: siteIds(graph, within(0, siteCount)),
    failedLinks: within(siteCount, firstGroup).map((link) => topology.links[link].id),
    failedGroups: within(firstGroup, Infinity).map((group) => groups[group].name),
  };
}

/** A site's number, for an id that a planner gave. */
export function placeOf({ topology }: IndexedGraph, id: string): number {
  const site = siteIndices(topology.sites).get(id);
  if (site === undefined) throw InputError.at(`site ${id}`, "There is no such site. Pick another.");
  return site;
}
