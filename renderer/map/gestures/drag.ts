import type { NodeSingular } from "cytoscape";
import type { Point } from "../../../src/picture/geometry";
import { moveSitesTo } from "../../editing/actions";
import { currentSelection, select } from "../../store/selection";
import { itemOf } from "../layers/graph-layer";
import type { MapView } from "../map-view";

/** Cytoscape moves the marks. The project changes once, when they are let go. */
export function listenForDrags(view: MapView): void {
  const { cy, camera } = view;
  const dragged = new Map<string, NodeSingular>();

  cy.on("drag", "node", (event) => {
    const node = event.target as NodeSingular;
    const id = itemOf(node)?.id;
    if (id === undefined || dragged.has(id)) return;
    if (dragged.size === 0) queueMicrotask(() => view.setDragged(new Set(dragged.keys())));
    dragged.set(id, node);
  });

  cy.on("free", "node", () => {
    if (dragged.size === 0) return;
    const points = new Map<string, Point>();
    for (const [id, node] of dragged) points.set(id, camera.onScreen(node.position()));
    dragged.clear();
    view.setDragged(new Set());
    moveSitesTo(points, points.size === 1 ? "Move Site" : "Move Sites");
    if ([...points.keys()].some((id) => !currentSelection().sites.has(id)))
      select({ sites: points.keys() });
  });
}
