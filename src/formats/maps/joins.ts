/** What joining made of a drawing, for the planner to check. */
import type { Piece } from "../../ground/drawn-network";
import type { Surface } from "../../ground/surface";
import { groupBy } from "../../network/collections";
import type { Position, Site } from "../../network/model";
import { siteLabeller } from "../../network/words";
import { counted, formatNumber, listed } from "../../text/words";
import type { DraftSite, LooseLink } from "../draft";

export interface Join {
  /** A line was split at the site, a line's end was brought to it, or it was added. */
  readonly kind: "split" | "gap" | "junction";
  readonly site: string;
  /** The line's place in its file. */
  readonly place: string;
  /** The point of the line. */
  readonly at: Position;
  /** From there to the site, in km or in the plane's unit. */
  readonly gap: number;
}

export function joinsOf(
  links: readonly LooseLink[],
  piecesOf: ReadonlyMap<LooseLink, readonly Piece[]>,
  nodes: readonly (Site & { readonly position: Position })[],
  added: readonly (DraftSite & { readonly position: Position })[],
  surface: Surface,
): Join[] {
  const alongLines = links.flatMap((link) => {
    const pieces = piecesOf.get(link) ?? [];
    const joinAt = (kind: Join["kind"], { node, point }: Piece["from"]): Join => {
      const { id, position } = nodes[node];
      const gap = surface.distance(point, position);
      return { kind, site: id, place: link.place, at: point, gap };
    };
    if (pieces.length === 0) return [];
    const [first, last] = [pieces[0].from, pieces[pieces.length - 1].to];
    // A ring that was begun between two sites is split at its first one too.
    const isTurned = first.along > 0;
    const cuts = pieces.slice(isTurned ? 0 : 1).map(({ from }) => joinAt("split", from));
    const ends = isTurned ? [] : [link.source ? [] : first, link.target ? [] : last].flat();
    return [...cuts, ...ends.map((end) => joinAt("gap", end)).filter(({ gap }) => gap > 0)];
  });
  const junctions = added.map(({ id, place, position }): Join => ({
    kind: "junction",
    site: id,
    place,
    at: position,
    gap: 0,
  }));
  return [...alongLines, ...junctions];
}

export function joinWarnings(
  joins: readonly Join[],
  sites: readonly Site[],
  { isGlobe }: Surface,
): string[] {
  const labelOf = siteLabeller({ sites });
  const away = ({ site, gap }: Join): string =>
    `${labelOf(site)} (${formatNumber(Number(gap.toFixed(6)), 3)}${isGlobe ? " km" : ""} away)`;
  const sentences: Record<Join["kind"], (count: string, widest: Join[]) => string> = {
    split: (count, widest) =>
      `Split lines at ${count} that they pass: ${listed(widest.map(away))}.`,
    gap: (count, widest) =>
      `Joined lines to ${count} that they end near: ${listed(widest.map(away))}.`,
    junction: (count, widest) =>
      `Added ${count} where lines end away from any: ${listed(widest.map(({ site, place }) => `${site} (${place})`))}.`,
  };
  return (["split", "gap", "junction"] as const).flatMap((kind) => {
    const widestFirst = joins.filter((join) => join.kind === kind).sort((a, b) => b.gap - a.gap);
    const widest = [...groupBy(widestFirst, ({ site }) => site).values()].map(([join]) => join);
    return widest.length > 0 ? sentences[kind](counted(widest.length, "site"), widest) : [];
  });
}
