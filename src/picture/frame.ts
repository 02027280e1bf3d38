/** Fits a network, with its links as they run, into a rectangle of a given width. */
import type { Network } from "../network/model";
import { boxAround, type Box, type Point } from "./geometry";
import { linkLines } from "./link-lines";
import type { PaintedLink } from "./overlay";
import { placeSites } from "./placement";
import { DRAWING_SPAN, projectionOf, type Projection } from "./projection";

export interface DrawnLink extends PaintedLink {
  readonly lines: readonly (readonly Point[])[];
}

/** One drawing unit is one pixel here. */
export interface Frame {
  readonly projection: Projection;
  readonly view: Box;
  readonly sites: ReadonlyMap<string, Point>;
  readonly links: readonly DrawnLink[];
}

/** Room for the names of the outermost sites, as shares of the width. */
const MARGIN = { x: 0.09, y: 0.05 };
/** Height over width, where the height is left to us. */
const SHAPE = { flattest: 0.4, tallest: 0.85 };
/** In pixels, between the middles of parallel links. */
const BOW = 8;
const WIDEST_BOW = 30;
const BOW_STEPS = 12;

export function frameOf(
  network: Network,
  links: readonly PaintedLink[],
  width: number,
  fixedHeight?: number,
): Frame {
  const unfitted = projectionOf(network);
  const points = placeSites(network, unfitted);
  const linePoints = drawLinks(unfitted, points, links).flatMap(({ lines }) => lines.flat());
  const box = boxAround([...points.values(), ...linePoints]);
  const [across, down] = [box.right - box.left, box.bottom - box.top];
  const [marginX, marginY] = [2 * MARGIN.x * width, 2 * MARGIN.y * width];
  const tallest = fixedHeight ?? SHAPE.tallest * width;
  const fit = Math.min((width - marginX) / across, Math.max(1, tallest - marginY) / down);
  const zoom = Number.isFinite(fit) ? fit : width / DRAWING_SPAN;
  const height = fixedHeight ?? Math.round(Math.max(SHAPE.flattest * width, down * zoom + marginY));

  const projection = { ...unfitted, scale: unfitted.scale * zoom };
  const sites = new Map([...points].map(([id, { x, y }]) => [id, { x: x * zoom, y: y * zoom }]));
  const left = ((box.left + box.right) * zoom - width) / 2;
  const top = ((box.top + box.bottom) * zoom - height) / 2;
  return {
    projection,
    view: { left, top, right: left + width, bottom: top + height },
    sites,
    links: withParallelsApart(drawLinks(projection, sites, links)),
  };
}

function drawLinks(
  projection: Projection,
  sites: ReadonlyMap<string, Point>,
  links: readonly PaintedLink[],
): DrawnLink[] {
  return links.map((link) => {
    const [from, to] = [sites.get(link.source), sites.get(link.target)];
    return { ...link, lines: from && to ? linkLines(projection, from, to, link.route) : [] };
  });
}

/** Straight links between the same two sites would hide each other, so they bow outward. */
function withParallelsApart(links: readonly DrawnLink[]): DrawnLink[] {
  const pairOf = ({ source, target }: DrawnLink): string => JSON.stringify([source, target].sort());
  const isStraight = ({ route = [] }: DrawnLink): boolean => route.length <= 2;
  const sizes = new Map<string, number>();
  const ranks = links.map((link) => {
    const rank = sizes.get(pairOf(link)) ?? 0;
    if (isStraight(link)) sizes.set(pairOf(link), rank + 1);
    return rank;
  });
  return links.map((link, index) => {
    const size = sizes.get(pairOf(link)) ?? 0;
    if (size < 2 || !isStraight(link)) return link;
    const offset = (ranks[index] - (size - 1) / 2) * Math.min(BOW, WIDEST_BOW / size);
    const bow = link.source < link.target ? offset : -offset;
    return { ...link, lines: link.lines.map(([from, to]) => bowed(from, to, bow)) };
  });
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
