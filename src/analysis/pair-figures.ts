/** How far apart two sites are, with nothing down and after failures, and how often they are parted. */
import { sameValue } from "../network/collections";
import { delayMs } from "../network/delay";
import { siteIndices } from "../network/site-indices";
import { hasDowntimes } from "./availability/chances";
import { type Cause, type PairDowntime, pairDowntime } from "./availability/downtime";
import { availabilityOf, type Bounds, downMinutesOf } from "./availability/json";
import { failuresOf, graphOf, type IndexedGraph, linkOf } from "./indexed-graph";
import { Outage } from "./outage";
import { lengthWeights } from "./path";
import { ShortestPaths } from "./shortest-paths";
import type { Topology } from "./topology";

/** With no second site, it is from the first to the hubs. */
export type Pair = readonly [string, string | null];

/** A figure is null where no path is left, and a length where a link has none. */
export interface PairFigures {
  readonly between: Pair;
  readonly length: number | null;
  readonly hops: number | null;
  /** The most, after any of the failures that the two must survive. */
  readonly failedLength: number | null;
  readonly failedHops: number | null;
  /** False where there were too many failures to try them all: those two may be larger still. */
  readonly complete: boolean;
  readonly downtime: PairDowntime | null;
}

export interface PairJson extends Omit<PairFigures, "downtime"> {
  /** One way. */
  readonly delayMs: number | null;
  readonly availability: Bounds | null;
  readonly downMinutes: Bounds | null;
  readonly causes: readonly Cause[];
}

/** In arcs looked at, for each of the two measures. */
const PAIR_WORK = 60_000_000;

const NO_PATH = { intact: null, failed: null, complete: true };

/** A site that the topology lacks has failed. */
export function pairFigures(topology: Topology, between: Pair): PairFigures {
  const graph = graphOf(topology);
  const ends = between.flatMap((id) =>
    id === null ? [] : (siteIndices(topology.sites).get(id) ?? -1),
  );
  const areUp = !ends.includes(-1);
  const hopWeights = Float64Array.from(graph.head, (site) =>
    Number(graph.paths[site] > 0 || graph.hubs.includes(site)),
  );
  const [byLength, byHops] = [lengthWeights(graph), hopWeights].map((weights) =>
    weights && areUp ? distances(graph, weights, ends) : NO_PATH,
  );
  const downtime = (): PairDowntime =>
    areUp ? pairDowntime(topology, ...between) : { least: 1, most: 1, causes: [] };
  return {
    between,
    length: byLength.intact,
    hops: byHops.intact,
    failedLength: byLength.failed,
    failedHops: byHops.failed,
    complete: byLength.complete && byHops.complete,
    downtime: hasDowntimes(topology) ? downtime() : null,
  };
}

export const pairJson = ({ downtime, ...figures }: PairFigures): PairJson => ({
  ...figures,
  delayMs: figures.length === null ? null : delayMs(figures.length),
  availability: downtime && availabilityOf(downtime),
  downMinutes: downtime && downMinutesOf(downtime),
  causes: downtime?.causes ?? [],
});

/** Only a failure on the shortest path can lengthen it, so just those are tried, and no set twice. */
function distances(
  graph: IndexedGraph,
  weights: Float64Array,
  ends: readonly number[],
): { intact: number | null; failed: number | null; complete: boolean } {
  const [from, ...others] = ends;
  const goals = others.length > 0 ? others : graph.hubs;
  const search = new ShortestPaths(graph, PAIR_WORK);
  const outage = new Outage(graph);
  const spared = new Set(ends);
  let complete = true;

  function worstAfter(failures: number): number {
    const working = goals.filter((goal) => !outage.isDown(goal));
    if (working.length === 0 || isAccepted(graph, outage.failed, ends)) return 0;
    search.searchFrom(
      from,
      weights.map((weight, arc) => (outage.isOpen(arc) ? weight : Infinity)),
    );
    const { distance } = search;
    const nearest = working.reduce((best, goal) => (distance[goal] < distance[best] ? goal : best));
    let worst = distance[nearest];
    if (failures === 0 || worst === Infinity) return worst;
    const parts = [...partsAlong(graph, search.arcsTo(nearest))].filter(
      (part) => !spared.has(part),
    );
    for (const part of parts) {
      if (worst === Infinity) break;
      if (!(complete &&= !search.isExhausted)) break;
      outage.fail(part);
      worst = Math.max(worst, worstAfter(failures - 1));
      outage.restore();
      spared.add(part);
    }
    for (const part of parts) spared.delete(part);
    return worst;
  }

  const needs = ends.filter((site) => !graph.hubs.includes(site)).map((site) => graph.paths[site]);
  const paths = needs.length > 0 ? Math.min(...needs) : 1;
  const [intact, failed] = [0, Math.max(0, paths - 1)]
    .map(worstAfter)
    .map((each) => (each < Infinity ? each : null));
  return { intact, failed, complete };
}

const partsAlong = (graph: IndexedGraph, arcs: readonly number[]): Set<number> =>
  new Set(
    arcs.flatMap((arc) => [
      linkOf(graph, arc),
      ...(graph.groupsOfLink.get(linkOf(graph, arc)) ?? []),
      ...(graph.sitesFail ? [graph.head[arc]] : []),
    ]),
  );

/** Whether this failure would part the two in any design. */
function isAccepted(
  graph: IndexedGraph,
  failed: readonly number[],
  ends: readonly number[],
): boolean {
  const { sites, unavoidable = [] } = graph.topology;
  const failures = failuresOf(graph, failed);
  const accepted = unavoidable.find(({ failedSites, failedLinks, failedGroups }) =>
    sameValue({ failedSites, failedLinks, failedGroups }, failures),
  );
  const [one, other = -1] = ends.map(
    (site) => accepted?.cutOff.findIndex((ids) => ids.includes(sites[site].id)) ?? -1,
  );
  return one !== other;
}
