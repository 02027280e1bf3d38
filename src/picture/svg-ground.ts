/** What lies under the network in a picture: the world or plain paper, a background, a scale. */
import { corridorLines } from "../ground/corridor-lines";
import { geodesicKm } from "../network/geodesic";
import type { Corridors } from "../network/model";
import type { Background } from "../network/model";
import { formatNumber } from "../text/words";
import { backgroundPaths } from "./background";
import { corridorsInView, drawnCorridors } from "./corridor-paths";
import type { Frame } from "./frame";
import { pathData } from "./geometry";
import { roundStep, type Box } from "./geometry";
import { markup, type Markup } from "./markup";
import type { Surfaces } from "./palette";
import { toPosition } from "./projection";
import { loadWorld, worldPaths } from "./world";

/** In pixels. Finer coasts than this only make the file larger. */
const COAST_DETAIL = 1;
/** In degrees. Closer in, the atlas's coasts are so coarse that they put harbours out at sea. */
const NARROWEST_WORLD = 1;
/** In degrees of latitude. Over more, Mercator's scale varies too much for one bar. */
const TALLEST_WITH_SCALE = 30;
const LONGEST_BAR = 110;
const INSET = 12;

export async function groundMarks(
  { projection, view }: Frame,
  background: Background | null,
  surfaces: Surfaces,
): Promise<Markup> {
  const degrees = (view.right - view.left) / projection.scale;
  const showsWorld = projection.coordinates === "geographic" && degrees >= NARROWEST_WORLD;
  const clip = grown(view, INSET);
  const world = showsWorld && worldPaths(await loadWorld(), projection, clip, COAST_DETAIL);
  const layer = background && backgroundPaths(background, projection);
  return markup`<rect x="${view.left}" y="${view.top}" width="100%" height="100%" fill="${world ? surfaces.sea : surfaces.land}"/>
${
  world &&
  markup`<g stroke="${surfaces.border}" stroke-width="0.7" stroke-linejoin="round">
<path d="${world.land}" fill="${surfaces.land}" fill-rule="evenodd"/>
<path d="${world.lakes}" fill="${surfaces.sea}" fill-rule="evenodd"/>
<path d="${world.borders}" fill="none"/>
</g>`
}${
    layer &&
    markup`<g stroke="${surfaces.backgroundLine}" stroke-linejoin="round" stroke-linecap="round" fill="none">
<path d="${layer.areas}" fill="${surfaces.backgroundArea}" fill-rule="evenodd"/>
<path d="${layer.lines}"/>
<path d="${layer.points}" stroke-width="4"/>
</g>`
  }`;
}

export function corridorMarks(
  { projection, view }: Frame,
  corridors: Corridors | undefined,
  surfaces: Surfaces,
): Markup | null {
  if (!corridors) return null;
  const open = corridorLines(corridors).filter(({ rate }) => rate !== "forbidden");
  const lines = corridorsInView(drawnCorridors(open, projection), view, 2 * COAST_DETAIL);
  return markup`<path d="${pathData(lines)}" fill="none" stroke="${surfaces.backgroundLine}" stroke-width="0.8" stroke-linejoin="round"/>`;
}

/** A bar of a round number of kilometres, true at the middle of the picture. */
export function scaleBar({ projection, view }: Frame, surfaces: Surfaces): Markup | null {
  const middle = (view.top + view.bottom) / 2;
  const [north, south] = [view.top, view.bottom].map((y) => toPosition(projection, { x: 0, y }).y);
  if (projection.coordinates === "plane" || north - south > TALLEST_WITH_SCALE) return null;
  const [here, beside] = [0, 1].map((x) => toPosition(projection, { x, y: middle }));
  const kmPerPixel = geodesicKm(here, beside);
  const km = roundStep(LONGEST_BAR * kmPerPixel);
  if (!(km > 0)) return null;
  const [x, y] = [view.left + INSET, view.bottom - INSET];
  return markup`<path d="M${x},${y - 4}v4h${km / kmPerPixel}v-4" fill="none" stroke="${surfaces.mutedText}"/>
<text x="${x + 4}" y="${y - 5}" font-size="10" fill="${surfaces.mutedText}">${formatNumber(km)} km</text>`;
}

const grown = ({ left, top, right, bottom }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});
