/** Fits a network, with its links as they run, into a rectangle of a given width. */
import type { Network, Position } from "../network/model";
import { drawnLinks, type DrawnLink } from "./drawn-links";
import { boxAround, type Box, type Point } from "./geometry";
import type { PaintedLink } from "./overlay";
import { placeSites } from "./placement";
import { DRAWING_SPAN, type Projection, projectionOf, toDrawing } from "./projection";

/** One drawing unit is one pixel here. */
export interface Frame {
  readonly projection: Projection;
  readonly view: Box;
  readonly sites: ReadonlyMap<string, Point>;
  readonly links: readonly DrawnLink[];
}

interface Fitting {
  readonly width: number;
  readonly height?: number;
  readonly tallest?: number;
  readonly closeUpOn?: readonly Position[];
}

/** Room for the names of the outermost sites, as shares of the width. */
const MARGIN = { x: 0.09, y: 0.05 };
/** Height over width, where the height is left to us. */
const SHAPE = { flattest: 0.4, tallest: 0.85 };
export function frameOf(network: Network, links: readonly PaintedLink[], fitting: Fitting): Frame {
  const { width, height: fixedHeight, closeUpOn } = fitting;
  const unfitted = projectionOf(network);
  const points = placeSites(network, unfitted);
  const lines = drawnLinks(unfitted, points, links).map((link) => link.lines);
  const box = boxAround(
    closeUpOn?.map((corner) => toDrawing(unfitted, corner)) ?? [
      ...points.values(),
      ...lines.flat(2),
    ],
  );
  const [across, down] = [box.right - box.left, box.bottom - box.top];
  // A link that goes round the back of the globe runs right off the picture.
  const marginX = lines.some((pieces) => pieces.length > 1) ? 0 : 2 * MARGIN.x * width;
  const marginY = 2 * MARGIN.y * width;
  const tallest = fixedHeight ?? fitting.tallest ?? SHAPE.tallest * width;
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
    links: drawnLinks(projection, sites, links),
  };
}
