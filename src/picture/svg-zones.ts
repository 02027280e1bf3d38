import type { Zone } from "../network/model";
import type { Frame } from "./frame";
import { overlap, rounded } from "./geometry";
import { markup, type Markup } from "./markup";
import { zoneStyle, type Theme, type ZonePaint } from "./palette";
import { fitsLabel, ZONE_FONT_SIZE, zoneMarks } from "./zones";

export function zoneShape(path: string, paint: ZonePaint, theme: Theme): Markup {
  const { colour, fillOpacity, dash } = zoneStyle(paint, theme);
  return markup`<path d="${path}" fill="${colour}" fill-opacity="${fillOpacity}" fill-rule="evenodd" stroke="${colour}" stroke-dasharray="${dash.join(" ") || "none"}"/>`;
}

export function zonesInFrame(
  zones: readonly Zone[],
  { projection, view }: Frame,
  theme: Theme,
): Markup[] {
  return zoneMarks(zones, projection).map((mark) => {
    const { path, paint, box, label } = mark;
    const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2].map(rounded);
    const name =
      overlap(box, view) &&
      fitsLabel(mark) &&
      markup`<text x="${x}" y="${y}" text-anchor="middle" font-size="${ZONE_FONT_SIZE}" font-style="italic" fill="${zoneStyle(paint, theme).colour}">${label}</text>`;
    return markup`${zoneShape(path, paint, theme)}${name}\n`;
  });
}
