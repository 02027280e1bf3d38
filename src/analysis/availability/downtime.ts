/** The share of the time that sites are down or cut off, where parts fail independently. */
import { isJunctionId } from "../../network/junctions";
import type { Site } from "../../network/model";
import { DEFAULT_REQUIREMENT } from "../../network/project";
import { pathsOf } from "../../network/requirement";
import type { Failures } from "../../network/result";
import { graphOf, placeOf, type IndexedGraph } from "../indexed-graph";
import { hopWeights } from "../path";
import { ShortestPaths } from "../shortest-paths";
import type { Topology } from "../topology";
import { chancesOf } from "./chances";
import { diagramOf } from "./diagram";
import { lossesIn } from "./losses";
import { type Steps, stepsOf } from "./steps";

/** Shares of the time, between which the true one lies. They are equal where it is exact. */
export interface Downtime {
  readonly least: number;
  readonly most: number;
}

export interface SiteDowntimes {
  /** The site that the others are to reach. Null for the hubs. */
  readonly to: string | null;
  /** The worst first. Optional junctions are left out. */
  readonly sites: readonly (Downtime & { readonly site: string })[];
  /** The sites that have no way there even with nothing down. They are not among `sites`. */
  readonly unreached: readonly string[];
}

export interface Cause extends Failures {
  /** The share of the downtime that would go if this never failed. Shares overlap. */
  readonly share: number;
}

export interface PairDowntime extends Downtime {
  /** The largest first. */
  readonly causes: readonly Cause[];
}

const TOLERANCE = 0.01;
/** An availability, as a number just under 1, cannot show less. */
const NEGLIGIBLE = Number.EPSILON / 4;
const FIRST_BREADTH = 16;
const BROADENING = 4;
/** In labels looked at, for the broadest diagram. A state costs as much as `STATE_WORK` of them. */
const DIAGRAM_WORK = 400_000_000;
const STATE_WORK = 20;
const MOST_CAUSES = 10;
/** A smaller share may be no more than the doubt in the downtime. */
const LEAST_SHARE = TOLERANCE;

/** Within 1% of the downtime. Only a large mesh in which failures are common is left wider. */
export const isClose = ({ least, most }: Downtime): boolean =>
  most - least <= Math.max(TOLERANCE * least, NEGLIGIBLE);

/** To `to`, or else the hubs, or else the site in the middle. */
export function siteDowntimes(
  topology: Topology,
  to: string | null = null,
  breadth = FIRST_BREADTH,
): SiteDowntimes {
  const graph = graphOf(topology);
  const goal = to ?? (graph.hubs.length > 0 ? null : middleSite(topology).id);
  const goals = goal === null ? graph.hubs : [placeOf(graph, goal)];
  const served = topology.sites.flatMap(({ id, hub }, site) =>
    (hub || graph.paths[site] > 0) && !goals.includes(site) ? { id, site } : [],
  );
  const isJoined = joinedTo(graph, goals);
  const joined = served.filter(({ site }) => isJoined(site));
  const { downtimes } = narrowed(
    stepsOf(graph, chancesOf(topology), goals),
    joined.map(({ site }) => site),
    breadth,
  );
  return {
    to: goal,
    sites: joined
      .map(({ id }, at) => ({ site: id, ...downtimes[at] }))
      .sort((a, b) => b.most - a.most),
    unreached: served.flatMap(({ id, site }) => (isJoined(site) ? [] : id)),
  };
}

/** Between two sites along the topology's own links, or with no `to`, from one to any working hub. */
export function pairDowntime(
  topology: Topology,
  from: string,
  to: string | null,
  breadth = FIRST_BREADTH,
): PairDowntime {
  const graph = graphOf(topology);
  const chances = chancesOf(topology);
  const site = placeOf(graph, from);
  const goals = to === null ? graph.hubs : [placeOf(graph, to)];
  const isJoined = joinedTo(graph, goals);
  if (!isJoined(site) || !goals.some(isJoined)) return { least: 1, most: 1, causes: [] };
  const { downtimes, blame } = narrowed(stepsOf(graph, chances, goals, site), [site], breadth);
  const [downtime] = downtimes;
  const causes = [...(isClose(downtime) ? blame : [])]
    .filter(([, saved]) => saved > LEAST_SHARE * downtime.least && downtime.least > NEGLIGIBLE)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_CAUSES)
    .map(([part, saved]) => ({
      ...chances.failureOf(part),
      share: Math.min(1, saved / downtime.least),
    }));
  return { ...downtime, causes };
}

function joinedTo(graph: IndexedGraph, goals: readonly number[]): (site: number) => boolean {
  const search = new ShortestPaths(graph);
  search.searchFrom(goals, hopWeights(graph));
  const { sites, unjoined } = graph.topology;
  return (site) => search.distance[site] < Infinity && !unjoined?.includes(sites[site].id);
}

/** Broadens the diagram until every one of these sites has a close figure, or the work runs out. */
function narrowed(
  steps: Steps,
  sites: readonly number[],
  firstBreadth: number,
): { downtimes: Downtime[]; blame: ReadonlyMap<number, number> } {
  const mostStates = DIAGRAM_WORK / (steps.width + STATE_WORK);
  const affordable = Math.floor(mostStates / steps.steps.length / 2);
  if (affordable === 0)
    return { downtimes: sites.map(() => ({ least: 0, most: 1 })), blame: new Map() };
  for (let breadth = Math.min(firstBreadth, affordable); ; breadth *= BROADENING) {
    const diagram = diagramOf(steps, breadth);
    const low = lossesIn(diagram, 0);
    const high = diagram.doubt > 0 ? lossesIn(diagram, 1) : low;
    const downtimes = sites.map((site) => ({
      least: low.cutOff.get(site) ?? 0,
      most: high.cutOff.get(site) ?? 1,
    }));
    if (downtimes.every(isClose) || diagram.stateCount * BROADENING > mostStates) {
      return { downtimes, blame: low.blame };
    }
  }
}

/** Of the sites that need the most paths. Links and k play no part, so that designs are compared alike. */
function middleSite({ sites }: Topology): Site {
  const requirement = DEFAULT_REQUIREMENT;
  const most = sites.reduce((paths, site) => Math.max(paths, pathsOf(site, requirement)), 0);
  const places = sites.flatMap(({ id, position }) => (isJunctionId(id) ? [] : (position ?? [])));
  const [x, y] = (["x", "y"] as const).map(
    (axis) => places.reduce((sum, place) => sum + place[axis], 0) / places.length,
  );
  const offCentre = ({ position }: Site): number =>
    position ? Math.hypot(position.x - x, position.y - y) : Infinity;
  return sites
    .filter((site) => pathsOf(site, requirement) === most)
    .reduce((best, site) => (offCentre(site) < offCentre(best) ? site : best));
}
