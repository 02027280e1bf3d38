/** The links, the sites and as many names as there is room for. */
import { groupBy } from "../network/collections";
import { waypointsOf } from "../network/junctions";
import type { Network } from "../network/model";
import { endsOf } from "../network/site-indices";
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
  /** The picture is about it, so its name goes in however crowded that is. */
  readonly insists: boolean;
}

/** A picture is crowded once a site has fewer pixels to itself than a square of this side. */
const ROOMY = 58;
const SMALLEST_SIZE = 0.35;
/** A crowded picture has one name for each square of this side: more would bury the links. */
const ROOM_PER_NAME = 130;
const CROSS_SIZE = 0.7;
/** Among more sites than this, what an upgrade leaves alone is drawn smaller, so that what is new stands out. */
const FEW_SITES = 40;
const BACKDROP_SIZE = 0.65;
const HEAVIEST_NAMED = 5;
const FEW_MARKED = 8;
const MOST_INSISTING = 80;
const UNREMARKABLE: readonly SitePaint[] = ["plain", "faded", "protected"];

const isUpgrade = ({ links }: Frame): boolean => links.some(({ paint }) => paint === "existing");

/** A series is a phase here. */
const isNew = ({ paint }: Pick<DrawnLink, "paint">): boolean =>
  typeof paint === "object" || paint === "built" || paint === "required";

export async function networkMarks(
  network: Network,
  overlay: Overlay,
  frame: Frame,
  tiers: ReadonlyMap<string, Tier>,
  theme: Theme,
): Promise<Markup> {
  const { left, top, right, bottom } = frame.view;
  const area = (right - left) * (bottom - top);
  const placed = byImportance(network, overlay, frame);
  const size = Math.max(SMALLEST_SIZE, Math.min(1, Math.sqrt(area / placed.length) / ROOMY));
  const isBusyUpgrade = placed.length > FEW_SITES && isUpgrade(frame) && frame.links.some(isNew);
  const sizeOf = (paint: unknown, isForemost: boolean): number => {
    if (paint === "failed") return 1;
    if (!isBusyUpgrade) return size;
    return isForemost ? Math.max(size, BACKDROP_SIZE) : size * BACKDROP_SIZE;
  };

  const links = frame.links.map(({ lines, paint, fraction }) =>
    linkMark(pathData(lines), linkStyle(paint, theme, fraction), sizeOf(paint, isNew({ paint }))),
  );
  const sites = placed.map((site) => ({
    ...site,
    look: siteLook(
      site.paint,
      tiers.get(site.id) ?? "access",
      theme,
      sizeOf(site.paint, site.insists),
    ),
  }));
  const cross = siteLook("failed", "access", theme, CROSS_SIZE);
  const crosses = frame.links.map(
    (link) => link.paint === "failed" && siteMark(middleOf(link), cross),
  );
  const labels = [
    ...sites.map(({ text, at, look, insists }) => ({ text, at, radius: look.radius, insists })),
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

/**
 * Failures first. Then hubs, the ends of an upgrade's new links, the heaviest sites and, if they are few,
 * those that the picture marks. Then the other marked sites, and the rest.
 * Among equals weight decides, and then the number of links.
 */
function byImportance(network: Network, overlay: Overlay, frame: Frame): PlacedSite[] {
  const links = groupBy(endsOf(frame.links), (id) => id);
  const broken = new Set(endsOf(frame.links.filter(({ paint }) => paint === "failed")));
  const marked = new Set(
    [...overlay.sites].flatMap(([id, paint]) => (UNREMARKABLE.includes(paint) ? [] : id)),
  );
  const foremost = new Set([
    ...(marked.size <= FEW_MARKED ? marked : []),
    ...endsOf(isUpgrade(frame) ? frame.links.filter(isNew) : []),
    ...network.sites
      .filter(({ weight }) => weight)
      .sort((a, b) => (b.weight ?? 0) - (a.weight ?? 0))
      .slice(0, HEAVIEST_NAMED)
      .map(({ id }) => id),
  ]);
  const waypoints = waypointsOf(network);
  return network.sites
    .flatMap((site) => {
      const { id, hub, paths, weight = 1 } = site;
      const at = frame.sites.get(id);
      const paint = overlay.sites.get(id) ?? "plain";
      if (!at || (waypoints.has(id) && paint !== "failed")) return [];
      const claims = [
        paint === "failed" || broken.has(id),
        hub,
        foremost.has(id),
        marked.has(id),
        paths !== 0,
        true,
      ];
      const rank = claims.findIndex(Boolean);
      return { site, at, paint, rank, weight, degree: links.get(id)?.length ?? 0 };
    })
    .sort((a, b) => a.rank - b.rank || b.weight - a.weight || b.degree - a.degree)
    .map(({ site, at, paint, rank }, place) => ({
      id: site.id,
      text: siteLabel(site),
      at,
      paint,
      estimated: site.estimated,
      insists: rank <= 2 && place < MOST_INSISTING,
    }));
}

function middleOf({ lines: [line] }: DrawnLink): Point {
  const [before, after] = [line[(line.length - 1) >> 1], line[line.length >> 1]];
  return { x: (before.x + after.x) / 2, y: (before.y + after.y) / 2 };
}
