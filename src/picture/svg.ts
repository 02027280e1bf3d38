/** A network as a picture that stands by itself. It has no style sheet, script or outside reference. */
import { waypointsOf, withJunctions } from "../network/junctions";
import type { Background, Corridors, Network, Position, Zone } from "../network/model";
import { frameOf } from "./frame";
import { shortened } from "./labels";
import { markup, type Markup } from "./markup";
import type { Overlay } from "./overlay";
import { legendOf } from "./overlays";
import { paintedLinks } from "./painted-links";
import { SURFACES, type Theme } from "./palette";
import { corridorMarks, groundMarks, scaleBar } from "./svg-ground";
import { legendMarks, siteEntries } from "./svg-legend";
import { networkMarks } from "./svg-network";
import { zonesInFrame } from "./svg-zones";
import { tiersToShow, type Tier } from "./tiers";
import { zoneEntries } from "./zones";

export interface PictureRequest {
  readonly network: Network;
  readonly overlay: Overlay;
  /** The paths that a site needs unless it says otherwise. With it, sites are sized by tier. */
  readonly k?: number;
  readonly background?: Background | null;
  readonly zones?: readonly Zone[];
  readonly corridors?: Corridors;
  readonly theme?: Theme;
  readonly title?: string;
  readonly subtitle?: string;
  /** What a screen reader says, where that is not the title. */
  readonly description?: string;
  /** What the map must show, where that is not the whole network. */
  readonly closeUpOn?: readonly Position[];
  /** In pixels. */
  readonly width?: number;
  /** Of the map alone. Left out, it suits the network's shape. */
  readonly height?: number;
  /** The most that the height of the map may be, where that is left to suit the network. */
  readonly tallest?: number;
}

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

export const FONT_FAMILY = "'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";

const DEFAULT_WIDTH = 1200;
const PADDING = 14;

export async function drawPicture(request: PictureRequest): Promise<Picture> {
  const { network, overlay, background = null, theme = "light", width = DEFAULT_WIDTH } = request;
  const surfaces = SURFACES[theme];
  const drawn = withJunctions(network, overlay.links);
  const frame = frameOf(drawn, paintedLinks(network, overlay), { ...request, width });
  const mapHeight = Math.round(frame.view.bottom - frame.view.top);
  const heading = headingMarks(request, width - 2 * PADDING, theme);
  const waypoints = waypointsOf(network);
  const marked = { ...network, sites: network.sites.filter(({ id }) => !waypoints.has(id)) };
  const tiers = request.k === undefined ? new Map<string, Tier>() : tiersToShow(marked, request.k);
  const entries = [
    ...legendOf(network, overlay),
    ...siteEntries(marked, tiers, overlay),
    ...zoneEntries(request.zones),
  ];
  const legend = legendMarks(entries, width - 2 * PADDING, theme);
  const height = heading.height + mapHeight + legend.height;
  const name = request.description ?? request.title ?? "Map of the network";

  const svg = markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT_FAMILY}">
<title>${name}</title>
<rect width="${width}" height="${height}" fill="${surfaces.paper}"/>
${heading.marks}
<svg y="${heading.height}" width="${width}" height="${mapHeight}" viewBox="${frame.view.left} ${frame.view.top} ${width} ${mapHeight}">
${await groundMarks(frame, background, surfaces)}
${zonesInFrame(request.zones ?? [], frame, theme)}${corridorMarks(frame, request.corridors, surfaces)}
${scaleBar(frame, surfaces)}
${await networkMarks(drawn, overlay, frame, tiers, theme)}
</svg>
<g transform="translate(${PADDING} ${heading.height + mapHeight})">${legend.marks}</g>
</svg>
`;
  return { svg: svg.text, width, height };
}

function headingMarks(
  { title, subtitle }: PictureRequest,
  width: number,
  theme: Theme,
): { marks: Markup[]; height: number } {
  const { text, mutedText } = SURFACES[theme];
  const lines = [
    { words: title, size: 20, weight: 600, fill: text },
    { words: subtitle, size: 13, weight: 400, fill: mutedText },
  ];
  let y = PADDING / 2;
  const marks = lines.flatMap(({ words, size, weight, fill }) => {
    if (!words) return [];
    y += size + PADDING / 2;
    return markup`<text x="${PADDING}" y="${y}" font-size="${size}" font-weight="${weight}" fill="${fill}">${shortened(words, size, width)}</text>\n`;
  });
  return { marks, height: marks.length === 0 ? 0 : y + PADDING };
}
