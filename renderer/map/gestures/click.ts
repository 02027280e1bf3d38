import type { EventObject } from "cytoscape";
import { focusMap } from "../../base/commands/focus";
import { useMap } from "../../state/map";
import { clearSelection, currentSelection, select, toggleSelected } from "../../state/selection";
import { addSiteAt } from "../actions";
import type { MapView } from "../map-view";
import { clickMode, type MapItem, useTools } from "../tools";
import { addsToSelection, holdOnTo, pointOnMap, targetOf } from "./pointer";

export function listenForClicks(view: MapView, signal: AbortSignal): void {
  const { cy, frame } = view;
  let lastClicked: MapItem | undefined;

  cy.on("tapstart cxttapstart", () => {
    getSelection()?.removeAllRanges();
    focusMap();
  });
  cy.on("tap", (event) => {
    lastClicked = targetOf(event);
    onClick(view, event, lastClicked);
  });
  // The context menu acts on the selection.
  cy.on("cxttapstart", (event) => {
    const item = targetOf(event);
    if (!item) return clearSelection();
    if (currentSelection()[item.kind].has(item.id)) return;
    holdOnTo(view, [item]);
    select({ [item.kind]: [item.id] });
  });
  // Cytoscape's own double tap is any two quick taps, however far apart.
  frame.addEventListener(
    "dblclick",
    (event) => {
      const mode = clickMode();
      if (mode === "pick" || mode === "link" || mode === "zone") return;
      if (lastClicked?.kind === "sites") useTools.setState({ renaming: lastClicked.id });
      else if (!lastClicked && mode !== "site") addSiteAt(pointOnMap(view, event));
    },
    { signal },
  );
}

function onClick(view: MapView, event: EventObject, item: MapItem | undefined): void {
  const { picker } = useMap.getState();
  const { tool } = useTools.getState();
  if (picker) {
    if (item) (item.kind === "sites" ? picker.onSite : picker.onLink)?.(item.id);
  } else if (tool === "site" && item?.kind !== "sites") {
    addSiteAt(event.renderedPosition);
  } else if (tool !== "link" && tool !== "zone") {
    if (item) holdOnTo(view, [item]);
    if (!addsToSelection(event))
      return item ? select({ [item.kind]: [item.id] }) : clearSelection();
    if (item) toggleSelected(item.kind, item.id);
  }
}
