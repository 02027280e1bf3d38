/** A link and a site as SVG, on the map and in its legend alike. */
import { pathData, type Point } from "./geometry";
import { markup, type Markup } from "./markup";
import type { LinkStyle, SiteShape, SiteStyle } from "./palette";

/** `path` is SVG path data. `size` scales the mark, as a crowded picture needs. */
export function linkMark(path: string, style: LinkStyle, size = 1): Markup {
  const dashes = style.dash.length > 0 && markup` stroke-dasharray="${style.dash.join(" ")}"`;
  const opacity = style.opacity < 1 && markup` opacity="${style.opacity}"`;
  return markup`<path d="${path}" fill="none" stroke="${style.colour}" stroke-width="${style.width * size}" stroke-linejoin="round"${dashes}${opacity}/>\n`;
}

const CROSS_ARM = [
  [0, -0.42],
  [0.58, -1],
  [1, -0.58],
];
const quarterTurns = (corners: number[][]): number[][] => [
  ...corners,
  ...corners.map(([x, y]) => [-y, x]),
  ...corners.map(([x, y]) => [-x, -y]),
  ...corners.map(([x, y]) => [y, -x]),
];

/** The corners of each shape, at a radius of 1. */
const CORNERS: Record<Exclude<SiteShape, "circle">, number[][]> = {
  square: quarterTurns([[0.8, 0.8]]),
  diamond: quarterTurns([[0, 1]]),
  cross: quarterTurns(CROSS_ARM),
  triangle: [
    [0, -1],
    [0.95, 0.7],
    [-0.95, 0.7],
  ],
};

export function siteMark(at: Point, style: SiteStyle, size = 1): Markup {
  const radius = style.radius * size;
  const opacity = style.opacity < 1 && markup` opacity="${style.opacity}"`;
  const look = markup`fill="${style.fill}" stroke="${style.outline}" stroke-width="${1.25 * size}"${opacity}`;
  if (style.shape === "circle") {
    return markup`<circle cx="${at.x}" cy="${at.y}" r="${radius}" ${look}/>\n`;
  }
  const outline = CORNERS[style.shape].map(([x, y]) => ({
    x: at.x + x * radius,
    y: at.y + y * radius,
  }));
  return markup`<path d="${pathData([outline], true)}" ${look}/>\n`;
}
