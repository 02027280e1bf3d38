/** The links, the sites and as many names as there is room for. */
import type { Network } from "../network/model";
import { siteLabel } from "../network/words";
import type { DrawnLink } from "./drawn-links";
import type { Frame } from "./frame";
import { pathData, type Point } from "./geometry";
import { placeLabels, shortened, textWidth, type LabelRequest } from "./labels";
import { markup, type Markup } from "./markup";
import type { Overlay, SitePaint } from "./overlay";
import { linkStyle, SURFACES, type Theme } from "./palette";
import { siteLook } from "./site-look";
import { linkMark, siteMark } from "./svg-marks";
import type { Tier } from "./tiers";

interface Label extends LabelRequest {
  readonly text: string;
}

const FONT_SIZE = 12;
const WIDEST_LABEL = 170;
/** Marks shrink once a site has fewer pixels to itself than a square of this side. */
const ROOMY = 55;
const SMALLEST_SIZE = 0.35;
/** At a smaller size than this, names would bury the links. */
const SMALLEST_NAMED_SIZE = 0.55;

export function networkMarks(
  network: Network,
  overlay: Overlay,
  frame: Frame,
  tiers: ReadonlyMap<string, Tier>,
  theme: Theme,
): Markup {
  const { left, top, right, bottom } = frame.view;
  const room = Math.sqrt(((right - left) * (bottom - top)) / frame.sites.size);
  const size = Math.max(SMALLEST_SIZE, Math.min(1, room / ROOMY));
  const fontSize = FONT_SIZE * Math.max(0.85, size);
  const labelAt = (id: string, name: string, at: Point, radius: number): Label => {
    const text = shortened(name, fontSize, WIDEST_LABEL);
    return { id, text, at, radius, width: textWidth(text, fontSize), height: fontSize + 1 };
  };

  const sites = byImportance(network, overlay, frame).map(({ id, name, at, paint }) => {
    const look = siteLook(paint, tiers.get(id) ?? "access", theme, paint === "failed" ? 1 : size);
    const isNamed = size >= SMALLEST_NAMED_SIZE || paint === "failed";
    const label = labelAt(`site ${id}`, name, at, look.radius);
    return { mark: siteMark(at, look), labels: isNamed ? [label] : [] };
  });
  const links = frame.links.map(({ lines, paint, fraction }) =>
    linkMark(pathData(lines), linkStyle(paint, theme, fraction), paint === "failed" ? 1 : size),
  );
  const labels = [
    ...sites.flatMap((site) => site.labels),
    ...frame.links.flatMap((link) =>
      link.label ? [labelAt(`link ${link.id}`, link.label, middleOf(link), 0)] : [],
    ),
  ];
  return markup`${links}${sites.map(({ mark }) => mark).reverse()}${labelMarks(labels, frame, fontSize, theme)}`;
}

/** The sites that the picture is about come first, then those with the most links. */
function byImportance(
  network: Network,
  overlay: Overlay,
  frame: Frame,
): { id: string; name: string; at: Point; paint: SitePaint }[] {
  const weights = new Map<string, number>();
  for (const { source, target, paint } of frame.links) {
    const weight = paint === "failed" ? frame.links.length : 1;
    for (const id of [source, target]) weights.set(id, (weights.get(id) ?? 0) + weight);
  }
  const rank = (paint: SitePaint): number =>
    paint === "failed" ? 2 : Number(paint !== "plain" && paint !== "faded");
  return network.sites
    .flatMap((site) => {
      const at = frame.sites.get(site.id);
      const paint = overlay.sites.get(site.id) ?? "plain";
      return at ? [{ id: site.id, name: siteLabel(site), at, paint }] : [];
    })
    .sort(
      (a, b) =>
        rank(b.paint) - rank(a.paint) || (weights.get(b.id) ?? 0) - (weights.get(a.id) ?? 0),
    );
}

function middleOf({ lines: [line] }: DrawnLink): Point {
  const [before, after] = [line[(line.length - 1) >> 1], line[line.length >> 1]];
  return { x: (before.x + after.x) / 2, y: (before.y + after.y) / 2 };
}

/** The halo is a layer of its own, since not every program that opens SVG knows `paint-order`. */
function labelMarks(labels: Label[], frame: Frame, fontSize: number, theme: Theme): Markup {
  const lines = frame.links.filter(({ paint }) => paint !== "faded").flatMap((link) => link.lines);
  const boxes = placeLabels(labels, frame.view, lines);
  const texts = labels.map(({ id, text, at }) => {
    const box = boxes.get(id);
    if (!box) return null;
    // Anchored at the end nearest its mark, a name stays beside it in any typeface.
    const anchor = box.left >= at.x ? "start" : box.right <= at.x ? "end" : "middle";
    const x = { start: box.left, middle: at.x, end: box.right }[anchor];
    return markup`<text x="${x}" y="${box.top + fontSize * 0.88}" text-anchor="${anchor}">${text}</text>\n`;
  });
  const { land, text } = SURFACES[theme];
  return markup`<g font-size="${fontSize}">
<g aria-hidden="true" fill="${land}" stroke="${land}" stroke-width="3" stroke-linejoin="round" opacity="0.9">\n${texts}</g>
<g fill="${text}">\n${texts}</g>
</g>`;
}
