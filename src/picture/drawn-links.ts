import { groupBy } from "../network/collections";
import type { Point } from "./geometry";
import { linkLines } from "./link-lines";
import type { PaintedLink } from "./overlay";
import type { Projection } from "./projection";

export interface DrawnLink extends PaintedLink {
  readonly lines: readonly (readonly Point[])[];
}

/** In drawing units, between the middles of parallel links. */
const BOW = 8;
const WIDEST_BOW = 30;
const BOW_STEPS = 12;

/** The line of each link. Straight links between the same two sites bow apart, in order of id. */
export function drawnLinks(
  projection: Projection,
  sites: ReadonlyMap<string, Point>,
  links: readonly PaintedLink[],
): DrawnLink[] {
  const bows = bowsOf(links);
  return links.map((link) => {
    const [from, to] = [sites.get(link.source), sites.get(link.target)];
    const lines = from && to ? linkLines(projection, from, to, link.route) : [];
    const bow = bows.get(link);
    return { ...link, lines: bow ? lines.map(([start, end]) => bowed(start, end, bow)) : lines };
  });
}

function bowsOf(links: readonly PaintedLink[]): Map<PaintedLink, number> {
  const straight = links.filter(({ route = [] }) => route.length <= 2);
  const bundles = groupBy(straight, ({ source, target }) =>
    JSON.stringify([source, target].sort()),
  );
  const bows = new Map<PaintedLink, number>();
  for (const bundle of bundles.values()) {
    bundle.sort((a, b) => (a.id < b.id ? -1 : 1));
    bundle.forEach((link, rank) => {
      const offset = (rank - (bundle.length - 1) / 2) * Math.min(BOW, WIDEST_BOW / bundle.length);
      bows.set(link, link.source < link.target ? offset : -offset);
    });
  }
  return bows;
}

function bowed(from: Point, to: Point, bow: number): Point[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const sideways = bow / (Math.hypot(dx, dy) || 1);
  return Array.from({ length: BOW_STEPS + 1 }, (_, step) => {
    const along = step / BOW_STEPS;
    const aside = 4 * along * (1 - along) * sideways;
    return { x: from.x + along * dx - aside * dy, y: from.y + along * dy + aside * dx };
  });
}
