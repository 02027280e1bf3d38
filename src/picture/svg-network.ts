/** The links, the sites and as many names as there is room for. */
import { isJunctionId } from "../network/junctions";
import type { Network } from "../network/model";
import { siteLabel } from "../network/words";
import type { DrawnLink } from "./drawn-links";
import type { Frame } from "./frame";
import { pathData, type Point } from "./geometry";
import { markup, type Markup } from "./markup";
import type { Overlay, SitePaint } from "./overlay";
import { linkStyle, SURFACES, type Theme } from "./palette";
import { siteLook } from "./site-look";
import { labelMarks } from "./svg-labels";
import { linkMark, siteMark } from "./svg-marks";
import { placeMarks } from "./svg-places";
import type { Tier } from "./tiers";
import { TRACE_STYLE, traceLines } from "./traces";

interface PlacedSite {
  readonly id: string;
  readonly text: string;
  readonly at: Point;
  readonly paint: SitePaint;
  readonly estimated?: boolean;
}

/** A picture is crowded once a site has fewer pixels to itself than a square of this side. */
const ROOMY = 58;
const SMALLEST_SIZE = 0.35;
/** A crowded picture has one name for each square of this side: more would bury the links. */
const ROOM_PER_NAME = 130;
const CROSS_SIZE = 0.7;

export async function networkMarks(
  network: Network,
  overlay: Overlay,
  frame: Frame,
  tiers: ReadonlyMap<string, Tier>,
  theme: Theme,
): Promise<Markup> {
  const { left, top, right, bottom } = frame.view;
  const area = (right - left) * (bottom - top);
  const size = Math.max(SMALLEST_SIZE, Math.min(1, Math.sqrt(area / frame.sites.size) / ROOMY));
  const sizeOf = (paint: unknown): number => (paint === "failed" ? 1 : size);

  const links = frame.links.map(({ lines, paint, fraction }) =>
    linkMark(pathData(lines), linkStyle(paint, theme, fraction), sizeOf(paint)),
  );
  const sites = byImportance(network, overlay, frame).map((site) => ({
    ...site,
    look: siteLook(site.paint, tiers.get(site.id) ?? "access", theme, sizeOf(site.paint)),
  }));
  const cross = siteLook("failed", "access", theme, CROSS_SIZE);
  const crosses = frame.links.map(
    (link) => link.paint === "failed" && siteMark(middleOf(link), cross),
  );
  const labels = [
    ...sites.map(({ text, at, look }) => ({ text, at, radius: look.radius })),
    ...frame.links.flatMap((link) =>
      link.label ? [{ text: link.label, at: middleOf(link), radius: 0 }] : [],
    ),
  ];
  const mostLabels = size < 1 ? area / ROOM_PER_NAME ** 2 : Infinity;
  const siteMarks = sites.map(({ at, look, estimated }) => siteMark(at, look, estimated)).reverse();
  const traces = traceLines(frame.projection, overlay);
  const traceMarks =
    traces.length > 0 &&
    markup`<path d="${pathData(traces)}" fill="none" stroke="${TRACE_STYLE.colour}" stroke-width="${TRACE_STYLE.width * size}" stroke-linecap="round" stroke-linejoin="round" opacity="${TRACE_STYLE.opacity}"/>\n`;

  const names = labelMarks(labels, mostLabels, frame, theme);
  const places = await placeMarks(network, frame, names.boxes, SURFACES[theme]);
  return markup`${places}${traceMarks}${links}${siteMarks}${crosses}${names.marks}`;
}

/** Failures first, then the other sites that the picture is about, then those with most links. */
function byImportance(network: Network, overlay: Overlay, frame: Frame): PlacedSite[] {
  const degrees = new Map<string, number>();
  const brokenEnds = new Set<string>();
  for (const { source, target, paint } of frame.links) {
    for (const id of [source, target]) degrees.set(id, (degrees.get(id) ?? 0) + 1);
    if (paint === "failed") brokenEnds.add(source).add(target);
  }
  const rankOf = ({ id, paint }: PlacedSite): number =>
    paint === "failed" || brokenEnds.has(id) ? 2 : Number(paint !== "plain" && paint !== "faded");
  const degreeOf = ({ id }: PlacedSite): number => degrees.get(id) ?? 0;
  return network.sites
    .flatMap((site) => {
      const at = frame.sites.get(site.id);
      const paint = overlay.sites.get(site.id) ?? "plain";
      const isBareJunction = isJunctionId(site.id) && paint !== "failed";
      return at && !isBareJunction
        ? [{ id: site.id, text: siteLabel(site), at, paint, estimated: site.estimated }]
        : [];
    })
    .sort((a, b) => rankOf(b) - rankOf(a) || degreeOf(b) - degreeOf(a));
}

function middleOf({ lines: [line] }: DrawnLink): Point {
  const [before, after] = [line[(line.length - 1) >> 1], line[line.length >> 1]];
  return { x: (before.x + after.x) / 2, y: (before.y + after.y) / 2 };
}
