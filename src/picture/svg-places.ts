/** The names of countries and towns in a picture. */
import { loadGazetteer, TOWNS_CREDIT } from "../ground/towns/gazetteer";
import type { Network } from "../network/model";
import { siteLabel } from "../network/words";
import type { Frame } from "./frame";
import type { Box } from "./geometry";
import { markup, type Markup } from "./markup";
import type { Surfaces } from "./palette";
import { COUNTRY_SPACING, PLACE_FONT_SIZE, placeNames, TOWN_DOT } from "./place-names";
import { toDrawing } from "./projection";

/** In pixels. A thumbnail has no room for them. */
const NARROWEST_NAMED = 500;
/** The strip at the bottom that holds the scale and the credit. */
const FOOT = 28;

/** `labels` are the boxes of the network's own names. */
export async function placeMarks(
  { sites }: Network,
  frame: Frame,
  labels: readonly Box[],
  { mutedText }: Surfaces,
): Promise<Markup | null> {
  const { projection, view } = frame;
  if (projection.coordinates === "plane" || view.right - view.left < NARROWEST_NAMED) return null;
  const names = placeNames(await loadGazetteer(), {
    bounds: { ...view, bottom: view.bottom - FOOT },
    scale: projection.scale,
    pointOf: (position) => toDrawing(projection, position),
    sites: sites.flatMap((site) => {
      const at = frame.sites.get(site.id);
      return at ? { text: siteLabel(site), at } : [];
    }),
    labels,
    lines: frame.links.filter(({ paint }) => paint !== "faded").flatMap(({ lines }) => lines),
  });
  const marks = names.map(({ kind, text, at, middle }) => {
    const y = middle.y + 0.35 * PLACE_FONT_SIZE;
    if (kind === "country") {
      return markup`<text x="${middle.x}" y="${y}" letter-spacing="${COUNTRY_SPACING}">${text}</text>\n`;
    }
    // Anchored at the end nearest its dot, a name stays beside it in any typeface.
    const side = Math.sign(middle.x - at.x);
    const anchor = ["end", "middle", "start"][side + 1];
    return markup`<circle cx="${at.x}" cy="${at.y}" r="${TOWN_DOT}"/><text x="${at.x + 2.5 * side * TOWN_DOT}" y="${y}" text-anchor="${anchor}" font-style="italic">${text}</text>\n`;
  });
  const credit =
    names.some(({ kind }) => kind === "town") &&
    markup`<text x="${view.right - 6}" y="${view.bottom - 6}" text-anchor="end" font-size="8">${TOWNS_CREDIT}</text>`;
  return markup`<g aria-hidden="true" font-size="${PLACE_FONT_SIZE}" text-anchor="middle" fill="${mutedText}" opacity="0.8">\n${marks}${credit}</g>`;
}
