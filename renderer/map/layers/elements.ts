/** A scene in Cytoscape's terms. */
import type { Point } from "../../../src/picture/geometry";
import { CORNERS } from "../../../src/picture/shapes";
import { bendsOf } from "../scene/link-shape";
import type { LinkMark, Scene, SiteMark } from "../scene/scene";
import type { MapItem } from "../tools";
import { isLifted } from "./lift-layer";

export interface ElementSpec {
  /** An edge's id holds its ends, which Cytoscape cannot change. */
  readonly id: string;
  readonly item?: MapItem;
  readonly position?: Point;
  readonly ends?: { readonly source: string; readonly target: string };
  readonly classes: string;
  readonly look: Readonly<Record<string, string | number | readonly number[]>>;
}

const siteElementId = (id: string): string => `site ${id}`;

export function elementsOf(
  { sites, junctions, links }: Scene,
  liftedSites: ReadonlySet<string>,
): ElementSpec[] {
  // Lifted sites are only hidden, since Cytoscape would lose hold of one that was removed.
  const nodes = [...sites.values()].map((mark) => siteElement(mark, liftedSites.has(mark.site.id)));
  const resting = [...links.values()].filter(({ link }) => !isLifted(link, liftedSites));
  return [
    ...nodes,
    ...[...junctions.values()].map(junctionElement),
    ...resting.flatMap(linkElements),
  ];
}

function siteElement({ site, at, look }: SiteMark, isHidden: boolean): ElementSpec {
  const { shape, radius, fill, outline, opacity, rim } = look;
  return {
    id: siteElementId(site.id),
    item: { kind: "sites", id: site.id },
    position: at,
    classes: `site ${shape === "circle" ? "round" : "cornered"}${isHidden ? " hidden" : ""}`,
    look: {
      ...(shape !== "circle" && { corners: CORNERS[shape].flat() }),
      size: 2 * radius,
      fill,
      opacity,
      outline,
      rim,

      reach: 4.5 * rim,
    },
  };
}

function junctionElement(mark: SiteMark): ElementSpec {
  const { id, position, classes, look } = siteElement(mark, false);
  return mark.look.shape === "cross"
    ? { id, position, classes, look }
    : { id, position, classes: "", look: {} };
}

/** Where a link leaves the world map and where it comes back, it ends at an unseen node. */
function linkElements({ link, style }: LinkMark): ElementSpec[] {
  const { lines } = link;
  const { colour, width, opacity, dash } = style;
  return lines.flatMap((line, piece) => {
    const seams: ElementSpec[] = [];
    const seamAt = (position: Point): string => {
      const id = `seam ${piece} ${seams.length} ${link.id}`;
      seams.push({ id, position, classes: "", look: {} });
      return id;
    };
    const source = piece === 0 ? siteElementId(link.source) : seamAt(line[0]);
    const target =
      piece === lines.length - 1 ? siteElementId(link.target) : seamAt(line[line.length - 1]);
    const { weights, distances } = bendsOf(line);
    const isBent = weights.length > 0;
    const edge: ElementSpec = {
      id: JSON.stringify([link.id, source, target]),
      item: { kind: "links", id: link.id },
      ends: { source, target },
      classes: `${dash.length > 0 ? "dashed" : "solid"} ${isBent ? "bent" : "straight"}`,
      look: {
        colour,
        width,
        opacity,
        rank: Math.round(width * 10),
        ...(dash.length > 0 && { dash }),
        ...(isBent && { weights, distances }),
      },
    };
    return [...seams, edge];
  });
}
