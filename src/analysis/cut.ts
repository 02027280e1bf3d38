import { groupBy, sameValue } from "../network/collections";
import type { Failures, Unavoidable } from "../network/result";
import { failuresOf, type IndexedGraph } from "./indexed-graph";
import { Outage } from "./outage";
import { sitesLost, piecesOf, smallerSide } from "./pieces";
import type { Topology } from "./topology";

/** Failures that split a topology. With no failures at all, it is in pieces as it stands. */
export interface Cut extends Failures {
  /** The sites on the smaller side, or those that reach no hub. */
  readonly cutOff: readonly string[];
  /** How many pieces it leaves: two, as a rule. */
  readonly pieces: number;
  /** It parts two sites that are meant to survive this many failures. */
  readonly breaksRequirement: boolean;
}

export const failureCount = ({ failedSites, failedLinks, failedGroups }: Failures): number =>
  failedSites.length + failedLinks.length + failedGroups.length;

/** Works out what failed parts do. A site that was cut off before is not put down to them. */
export function cutMaker(graph: IndexedGraph): (parts: readonly number[]) => Cut {
  const origin = new Int32Array(graph.siteCount);
  piecesOf(graph, new Outage(graph)).forEach((piece, index) => {
    for (const site of piece) origin[site] = index;
  });

  return (parts) => {
    const left = piecesOf(graph, new Outage(graph, parts));
    const byOrigin = groupBy(left, ([site]) => (parts.length === 0 ? 0 : origin[site]));
    const splits = [...byOrigin.values()].filter((pieces) => pieces.length > 1);
    const isFed = (pieces: number[][]): boolean => graph.hubs.length > 0 && pieces[0] === left[0];
    const cutOff = splits.flatMap((pieces) =>
      isFed(pieces) ? pieces.slice(1) : smallerSide(pieces, (piece) => piece.length),
    );
    const failures = failuresOf(graph, parts);
    return {
      ...failures,
      cutOff: sitesLost(graph, cutOff),
      pieces: splits.flat().length,
      breaksRequirement: splits.some(
        (pieces) =>
          (graph.hubs.length === 0 || isFed(pieces)) &&
          wronglyParted(graph, failures, pieces) !== null,
      ),
    };
  };
}

/** The sets of sites that these failures may cut off, since no design could help it. */
export const acceptedCutOff = (
  { unavoidable }: Topology,
  failures: Failures,
): Unavoidable["cutOff"] =>
  unavoidable?.find(({ failedSites, failedLinks, failedGroups }) =>
    sameValue({ failedSites, failedLinks, failedGroups }, failures),
  )?.cutOff ?? [];

/** Two sites that these failures should have left in one piece. With hubs, the first piece is theirs. */
export function wronglyParted(
  graph: IndexedGraph,
  failures: Failures,
  pieces: readonly (readonly number[])[],
): [number, number] | null {
  const { paths, hubs, topology } = graph;
  const setOf = new Map(
    acceptedCutOff(topology, failures).flatMap((ids, set) => ids.map((id) => [id, set])),
  );
  const entitled = pieces.map((piece) =>
    piece.filter((site) => paths[site] > failureCount(failures)),
  );
  if (hubs.length > 0) {
    const hub = pieces[0].find((site) => hubs.includes(site));
    const lost = entitled
      .slice(1)
      .flat()
      .find((site) => !setOf.has(topology.sites[site].id));
    return hub === undefined || lost === undefined ? null : [hub, lost];
  }
  const firstOfSet = new Map<number | undefined, { site: number; piece: number }>();
  for (const [piece, sites] of entitled.entries()) {
    for (const site of sites) {
      const set = setOf.get(topology.sites[site].id);
      const first = firstOfSet.get(set);
      if (!first) firstOfSet.set(set, { site, piece });
      else if (first.piece !== piece) return [first.site, site];
    }
  }
  return null;
}
