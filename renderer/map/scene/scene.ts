/** What the map shows, as plain data in pixels. Nothing here knows Cytoscape. */
import { groupBy } from "../../../src/formats/collections";
import type { Network, Requirement, Site } from "../../../src/network/model";
import { pathsOf } from "../../../src/network/requirement";
import type { Point } from "../../../src/picture/geometry";
import { linkLines } from "../../../src/picture/link-lines";
import type { Overlay, PaintedLink } from "../../../src/picture/overlay";
import { type LinkStyle, linkStyle, type Theme } from "../../../src/picture/palette";
import { placeSites } from "../../../src/picture/placement";
import type { Projection } from "../../../src/picture/projection";
import { parallelOffset } from "./link-shape";
import { type SiteLook, siteLook } from "./site-look";
import { tierOf } from "./tiers";

export interface SiteMark {
  readonly site: Site;
  readonly at: Point;
  readonly look: SiteLook;
  /** The overlay points this site out. */
  readonly isPainted: boolean;
}

export interface LinkMark {
  readonly link: PaintedLink;
  /** More than one where the link crosses the edge of the world map. */
  readonly lines: readonly (readonly Point[])[];
  /** How far it bows aside, to clear the links parallel to it. */
  readonly bow: number;
  readonly style: LinkStyle;
}

export interface Scene {
  readonly sites: ReadonlyMap<string, SiteMark>;
  readonly links: ReadonlyMap<string, LinkMark>;
}

export interface SceneInputs {
  readonly network: Network;
  readonly requirement: Requirement;
  readonly links: readonly PaintedLink[];
  readonly paints: Overlay["sites"];
  readonly projection: Projection;
  readonly theme: Theme;
}

export const hasTiers = ({ sites }: Network): boolean =>
  sites.some(({ paths }) => paths !== undefined);

export function sceneOf({
  network,
  requirement,
  links,
  paints,
  projection,
  theme,
}: SceneInputs): Scene {
  const points = placeSites(network, projection);
  const pointOf = (id: string): Point => points.get(id) as Point;
  const size = markSize([...points.values()]);
  const isTiered = hasTiers(network);
  const siteMark = (site: Site): SiteMark => {
    const paint = paints.get(site.id) ?? "plain";
    const tier = isTiered ? tierOf(pathsOf(site, requirement)) : "access";
    const isPainted = paint !== "plain" && paint !== "faded";
    return { site, at: pointOf(site.id), look: siteLook(paint, tier, theme, size), isPainted };
  };

  const bows = bowsOf(links);
  const linkMark = (link: PaintedLink): LinkMark => {
    const style = linkStyle(link.paint, theme, link.fraction);
    return {
      link,
      lines: linkLines(projection, pointOf(link.source), pointOf(link.target), link.route),
      bow: bows.get(link.id) ?? 0,
      style: { ...style, width: Math.max(0.75, style.width * size) },
    };
  };
  return {
    sites: new Map(network.sites.map((site) => [site.id, siteMark(site)])),
    links: new Map(links.map((link) => [link.id, linkMark(link)])),
  };
}

const CROWD_CELL = 40;

/** Marks shrink where sites crowd together on the screen. */
function markSize(points: readonly Point[]): number {
  const cellOf = ({ x, y }: Point): string =>
    `${Math.floor(x / CROWD_CELL)},${Math.floor(y / CROWD_CELL)}`;
  const sitesPerCell = points.length / new Set(points.map(cellOf)).size;
  if (points.length < 100 || sitesPerCell < 1.5) return 1;
  return sitesPerCell < 4 ? 0.7 : 0.45;
}

function bowsOf(links: readonly PaintedLink[]): Map<string, number> {
  const straight = links.filter(({ route = [] }) => route.length <= 2);
  const bundles = groupBy(straight, ({ source, target }) =>
    JSON.stringify([source, target].sort()),
  );
  const bows = new Map<string, number>();
  for (const bundle of bundles.values()) {
    if (bundle.length === 1) continue;
    // By id, so that a link keeps its side when its paint changes.
    bundle.sort((a, b) => (a.id < b.id ? -1 : 1));
    bundle.forEach(({ id, source, target }, index) => {
      bows.set(id, parallelOffset(index, bundle.length) * (source < target ? 1 : -1));
    });
  }
  return bows;
}
