import type { Point } from "../../../src/picture/geometry";
import { currentSelection, select } from "../../state/selection";
import { moveSitesBy } from "../actions";
import type { MapView } from "../map-view";
import { clickMode } from "../tools";
import { addsToSelection, siteUnder } from "./pointer";

/** In pixels. Cytoscape takes any shorter movement for a click. */
const LEAST_DRAG = 4;

/** Drags a site, or the selection that it is in. The project changes once, when they are let go. */
export function listenForDrags(view: MapView): void {
  let held: { readonly site: string; readonly from: Point } | null = null;

  const release = (): void => {
    held = null;
    view.cancelDrag = null;
    view.setLift(null);
  };

  view.cy.on("tapstart", (event) => {
    const site = siteUnder(event);
    const mode = clickMode();
    const mayDrag = mode !== "link" && mode !== "pick" && !addsToSelection(event);
    held = site !== null && mayDrag ? { site, from: event.renderedPosition } : null;
  });

  view.cy.on("tapdrag", ({ renderedPosition: { x, y } }) => {
    if (!held) return;
    const shift = { x: x - held.from.x, y: y - held.from.y };
    if (!view.lift && Math.hypot(shift.x, shift.y) < LEAST_DRAG) return;
    if (!view.lift && !currentSelection().sites.has(held.site)) select({ sites: [held.site] });
    view.setLift({ sites: view.lift?.sites ?? currentSelection().sites, shift });
    view.cancelDrag = release;
  });

  view.cy.on("tapend", () => {
    if (!held) return;
    if (view.lift) {
      const { sites, shift } = view.lift;
      moveSitesBy(sites, shift, sites.size === 1 ? "Move Site" : "Move Sites");
    }
    release();
  });
}
