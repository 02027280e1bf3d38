import type { Network } from "../network/model";
import { pathData } from "./geometry";
import { shortened, textWidth } from "./labels";
import { markup, type Markup } from "./markup";
import type { LegendEntry, Overlay } from "./overlay";
import { linkStyle, SURFACES, type Theme, type ZonePaint } from "./palette";
import { showsTier, siteLook } from "./site-look";
import { linkMark, siteMark } from "./svg-marks";
import { zoneShape } from "./svg-zones";
import { tierMeaning, TIERS, type Tier } from "./tiers";

type Entry = LegendEntry & { readonly tier?: Tier; readonly estimated?: boolean };

const FONT_SIZE = 13;
const ROW_HEIGHT = 22;
const PADDING = 6;
const LINE_LENGTH = 30;
const SITE_WIDTH = 16;
const GAP = 7;
const ENTRY_GAP = 20;

/** What the sizes of the sites mean, and the ring around some. */
export function siteEntries(
  { sites }: Network,
  tiers: ReadonlyMap<string, Tier>,
  overlay: Overlay | null,
): Entry[] {
  const shown = [...tiers].filter(([id]) => showsTier(overlay?.sites.get(id) ?? "plain"));
  const sizes = [...new Set(shown.map(([, tier]) => tier))]
    .sort((a, b) => TIERS[b].paths - TIERS[a].paths)
    .map((tier): Entry => ({ label: tierMeaning(tier), site: "plain", tier }));
  const ring: Entry = { label: "Estimated position", site: "plain", estimated: true };
  return sites.some(({ estimated }) => estimated) ? [...sizes, ring] : sizes;
}

/** The entries in as many rows as `width` makes necessary, from (0, 0) down. */
export function legendMarks(
  entries: readonly (Entry | { readonly label: string; readonly zone: ZonePaint })[],
  width: number,
  theme: Theme,
): { marks: Markup; height: number } {
  let [next, rows] = [Infinity, 0];
  const marks = entries.map((entry) => {
    const swatchWidth = "link" in entry ? LINE_LENGTH : SITE_WIDTH;
    const label = shortened(entry.label, FONT_SIZE, width - swatchWidth - GAP);
    const entryWidth = swatchWidth + GAP + textWidth(label, FONT_SIZE);
    if (next + entryWidth > width) [next, rows] = [0, rows + 1];
    const [x, y] = [next, PADDING + (rows - 0.5) * ROW_HEIGHT];
    next += entryWidth + ENTRY_GAP;
    const line = [x, x + LINE_LENGTH].map((end) => ({ x: end, y }));
    const swatch =
      "link" in entry
        ? linkMark(pathData([line]), linkStyle(entry.link, theme))
        : "zone" in entry
          ? zoneShape(`M${x},${y - 6}h${SITE_WIDTH}v12H${x}Z`, entry.zone, theme)
          : siteMark(
              { x: x + SITE_WIDTH / 2, y },
              siteLook(entry.site, entry.tier ?? "access", theme),
              entry.estimated,
            );
    return markup`${swatch}<text x="${x + swatchWidth + GAP}" y="${y + FONT_SIZE * 0.35}">${label}</text>\n`;
  });
  return {
    marks: markup`<g font-size="${FONT_SIZE}" fill="${SURFACES[theme].text}">\n${marks}</g>`,
    height: rows === 0 ? 0 : rows * ROW_HEIGHT + 2 * PADDING,
  };
}
