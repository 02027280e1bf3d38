import type { Link } from "../network/model";
import { siteIds, type IndexedGraph } from "./indexed-graph";

export interface Path {
  /** From one end to the other. */
  readonly sites: readonly string[];
  readonly links: readonly string[];
  readonly hops: number;
  /** Null where one of its links has no length. */
  readonly length: number | null;
}

/** Null where one of the links has no length. */
export function totalLength(links: readonly Link[]): number | null {
  const total = links.reduce((sum, { length = NaN }) => sum + length, 0);
  return Number.isNaN(total) ? null : total;
}

/** There is at least one arc. */
export function pathAlong(graph: IndexedGraph, arcs: readonly number[]): Path {
  const links = arcs.map((arc) => graph.topology.links[arc >> 1]);
  return {
    sites: siteIds(graph, [graph.head[arcs[0] ^ 1], ...arcs.map((arc) => graph.head[arc])]),
    links: links.map(({ id }) => id),
    hops: links.length,
    length: totalLength(links),
  };
}

/** What each arc weighs when paths are measured in hops. */
export const hopWeights = ({ head }: IndexedGraph): Float64Array =>
  new Float64Array(head.length).fill(1);

/** What each arc weighs when paths are measured by length, or null where a link has none. */
export function lengthWeights({ head, topology: { links } }: IndexedGraph): Float64Array | null {
  const weights = new Float64Array(head.length);
  links.forEach(({ length = NaN }, link) => weights.fill(length, 2 * link, 2 * link + 2));
  return weights.some(Number.isNaN) ? null : weights;
}
