import type { EventObject, Singular } from "cytoscape";
import type { Point } from "../../../src/picture/geometry";
import { rememberLinks } from "../../store/selected-links";
import { itemOf } from "../layers/graph-layer";
import type { MapView } from "../map-view";
import type { MapItem } from "../tools";

/** The site or link under the pointer. */
export function targetOf(event: EventObject): MapItem | undefined {
  return event.target === event.cy ? undefined : itemOf(event.target as Singular);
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
