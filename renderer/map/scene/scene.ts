/** What the map shows, as plain data in pixels. Nothing here knows Cytoscape. */
import { withJunctions } from "../../../src/network/junctions";
import type { Network, Site } from "../../../src/network/model";
import { type DrawnLink, drawnLinks } from "../../../src/picture/drawn-links";
import type { Point } from "../../../src/picture/geometry";
import type { Overlay, PaintedLink } from "../../../src/picture/overlay";
import { type LinkStyle, linkStyle, type Theme } from "../../../src/picture/palette";
import { placeSites } from "../../../src/picture/placement";
import type { Projection } from "../../../src/picture/projection";
import { type SiteLook, siteLook } from "../../../src/picture/site-look";
import { tiersToShow } from "../../../src/picture/tiers";

export interface SiteMark {
  readonly site: Site;
  readonly at: Point;
  readonly look: SiteLook;
  /** The overlay points this site out. */
  readonly isPainted: boolean;
}

export interface LinkMark {
  readonly link: DrawnLink;
  readonly style: LinkStyle;
}

export interface Scene {
  readonly sites: ReadonlyMap<string, SiteMark>;
  /** Where routes along corridors branch. They cannot be selected, and show only when they have failed. */
  readonly junctions: ReadonlyMap<string, SiteMark>;
  readonly links: ReadonlyMap<string, LinkMark>;
}

interface SceneInputs {
  readonly network: Network;
  readonly k: number;
  readonly links: readonly PaintedLink[];
  readonly paints: Overlay["sites"];
  readonly projection: Projection;
  readonly theme: Theme;
}

export function sceneOf({ network, k, links, paints, projection, theme }: SceneInputs): Scene {
  const drawn = withJunctions(network, links);
  const points = placeSites(drawn, projection);
  const size = markSize([...points.values()]);
  const tiers = tiersToShow(network, k);
  const siteMark = (site: Site): SiteMark => {
    const paint = paints.get(site.id) ?? "plain";
    return {
      site,
      at: points.get(site.id) as Point,
      look: siteLook(paint, tiers.get(site.id) ?? "access", theme, size),
      isPainted: paint !== "plain" && paint !== "faded",
    };
  };
  const linkMark = (link: DrawnLink): LinkMark => {
    const style = linkStyle(link.paint, theme, link.fraction);
    return { link, style: { ...style, width: Math.max(0.75, style.width * size) } };
  };
  return {
    sites: new Map(network.sites.map((site) => [site.id, siteMark(site)])),
    junctions: new Map(
      drawn.sites.slice(network.sites.length).map((site) => [site.id, siteMark(site)]),
    ),
    links: new Map(drawnLinks(projection, points, links).map((link) => [link.id, linkMark(link)])),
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
