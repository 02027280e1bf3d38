import type { EventObject, NodeSingular, Singular } from "cytoscape";
import type { Point } from "../../../src/picture/geometry";
import { rememberLinks } from "../../state/selected-links";
import { itemOf } from "../layers/graph-layer";
import type { MapView } from "../map-view";
import type { MapItem } from "../tools";

/** The site or link under the pointer. Of sites that crowd together, the nearest, not the topmost. */
export function targetOf({ cy, target, position }: EventObject): MapItem | undefined {
  const item = target === cy ? undefined : itemOf(target as Singular);
  if (item?.kind !== "sites") return item;
  const nearest = cy.nodes(".site").min((node: NodeSingular) => {
    const { x, y } = node.position();
    return Math.hypot(x - position.x, y - position.y);
  });
  return itemOf(nearest.ele);
}

export function siteUnder(event: EventObject): string | null {
  const item = targetOf(event);
  return item?.kind === "sites" ? item.id : null;
}

export function addsToSelection({ originalEvent }: EventObject): boolean {
  return originalEvent.shiftKey || originalEvent.ctrlKey || originalEvent.metaKey;
}

export function pointOnMap({ frame }: MapView, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = frame.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/** A generated candidate is drawn only while its site is selected, which selecting it will end. */
export function holdOnTo(view: MapView, items: readonly MapItem[]): void {
  const links = items.filter(({ kind }) => kind === "links");
  rememberLinks(links.flatMap(({ id }) => view.scene.links.get(id)?.link ?? []));
}
