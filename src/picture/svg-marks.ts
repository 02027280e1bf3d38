/** A link and a site as SVG, on the map and in its legend alike. */
import { pathData, type Point } from "./geometry";
import { markup, type Markup } from "./markup";
import type { LinkStyle } from "./palette";
import { CORNERS } from "./shapes";
import type { SiteLook } from "./site-look";

/** `path` is SVG path data. `size` scales the mark, as a crowded picture needs. */
export function linkMark(path: string, style: LinkStyle, size = 1): Markup {
  const dashes = style.dash.length > 0 && markup` stroke-dasharray="${style.dash.join(" ")}"`;
  const opacity = style.opacity < 1 && markup` opacity="${style.opacity}"`;
  return markup`<path d="${path}" fill="none" stroke="${style.colour}" stroke-width="${style.width * size}" stroke-linejoin="round"${dashes}${opacity}/>\n`;
}

export function siteMark(at: Point, style: SiteLook, estimated = false): Markup {
  const ring =
    estimated &&
    markup`<circle cx="${at.x}" cy="${at.y}" r="${style.radius + 4}" fill="none" stroke="${style.fill}" stroke-dasharray="2 3"/>\n`;
  return markup`${ring}${shapeMark(at, style)}`;
}

function shapeMark(at: Point, style: SiteLook): Markup {
  const radius = style.radius + style.rim / 2;
  const opacity = style.opacity < 1 && markup` opacity="${style.opacity}"`;
  const look = markup`fill="${style.fill}" stroke="${style.outline}" stroke-width="${style.rim}"${opacity}`;
  if (style.shape === "circle") {
    return markup`<circle cx="${at.x}" cy="${at.y}" r="${radius}" ${look}/>\n`;
  }
  const outline = CORNERS[style.shape].map(([x, y]) => ({
    x: at.x + x * radius,
    y: at.y + y * radius,
  }));
  return markup`<path d="${pathData([outline], true)}" ${look}/>\n`;
}
