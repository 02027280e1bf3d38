import { groupBy } from "../network/collections";
import type { Failures } from "../network/result";
import { failuresOf, siteIds, type IndexedGraph } from "./indexed-graph";
import { Outage } from "./outage";
import { inFileOrder, piecesOf, smallerSide } from "./pieces";

/** Failures that split a topology. With no failures at all, it is in pieces as it stands. */
export interface Cut extends Failures {
  /** The sites on the smaller side. */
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
    const cutOff = splits.flatMap((pieces) => smallerSide(pieces, (piece) => piece.length));
    const shouldSurvive = (piece: number[]): boolean =>
      piece.some((site) => graph.paths[site] > parts.length);
    return {
      ...failuresOf(graph, parts),
      cutOff: siteIds(graph, inFileOrder(cutOff)),
      pieces: splits.flat().length,
      breaksRequirement: splits.some((pieces) => pieces.filter(shouldSurvive).length > 1),
    };
  };
}
