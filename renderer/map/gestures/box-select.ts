import { boxAround, type Point } from "../../../src/picture/geometry";
import { currentSelection, select } from "../../state/selection";
import type { MapView } from "../map-view";
import { isOffered } from "../scene/chosen-links";
import { type MapItem, useTools } from "../tools";
import { addsToSelection, holdOnTo } from "./pointer";

/** Takes the sites in the box, and the links that lie wholly within it. */
export function listenForBoxes(view: MapView): void {
  let corner: Point = { x: 0, y: 0 };
  let isCancelled = false;
  view.cy.on("tapstart", (event) => {
    corner = event.position;
  });
  view.cy.on("boxstart", () => {
    isCancelled = false;
    view.cancelDrag = () => {
      isCancelled = true;
      view.cancelDrag = null;
      // Cytoscape has no way to end a box before the button is let go, so it goes on unseen.
      view.restyle({ showsBox: false });
    };
  });
  view.cy.on("boxend", (event) => {
    view.cancelDrag = null;
    if (isCancelled) return view.restyle();
    const { left, top, right, bottom } = boxAround([corner, event.position]);
    const isInside = ({ x, y }: Point): boolean =>
      x >= left && x <= right && y >= top && y <= bottom;
    const sites = [...view.scene.sites].filter(([, { at }]) => isInside(at)).map(([id]) => id);
    const links = [...view.scene.links]
      .filter(([, { link }]) => !isOffered(link) && link.lines.flat().every(isInside))
      .map(([id]) => id);
    holdOnTo(
      view,
      links.map((id): MapItem => ({ kind: "links", id })),
    );

    const keeps = useTools.getState().tool !== "box" || addsToSelection(event);
    const kept = keeps ? currentSelection() : { sites: [], links: [] };
    select({ sites: [...kept.sites, ...sites], links: [...kept.links, ...links] });
  });
}
