import { newZone } from "../../../src/network/edits";
import type { Position } from "../../../src/network/model";
import type { Point } from "../../../src/picture/geometry";
import { enterPanel } from "../../state/layout";
import { editZones } from "../../state/zones";
import type { MapView } from "../map-view";
import { clickMode, useTools } from "../tools";

export const FEWEST_CORNERS = 3;
/** In pixels. A click this near a corner is on it. */
const CORNER_REACH = 7;

/** Makes a zone of the corners so far, and goes to where its price is set. */
export function finishZone(): void {
  const { corners } = useTools.getState();
  if (corners.length < FEWEST_CORNERS) return;
  editZones("Draw Zone", (zones) => [...zones, newZone(zones, corners)]);
  useTools.setState({ corners: [] });
  enterPanel("network", ".zone-row input");
}

/** Click corner after corner. A click on the first or the last closes the zone, and so does Enter. */
export function listenForZones({ cy, camera, frame }: MapView, signal: AbortSignal): void {
  const isAt = (corner: Position, point: Point): boolean => {
    const { x, y } = camera.screenPointOf(corner);
    return Math.hypot(x - point.x, y - point.y) <= CORNER_REACH;
  };

  cy.on("tap", ({ renderedPosition: point }) => {
    if (clickMode() !== "zone") return;
    const { corners } = useTools.getState();
    const ends = [...corners.slice(0, 1), ...corners.slice(-1)];
    if (ends.some((corner) => isAt(corner, point))) finishZone();
    else useTools.setState({ corners: [...corners, camera.positionAt(point)] });
  });

  frame.addEventListener(
    "keydown",
    (event) => {
      const { corners } = useTools.getState();
      if (corners.length === 0 || !["Enter", "Backspace", "Delete"].includes(event.key)) return;
      event.preventDefault();
      if (event.key === "Enter") finishZone();
      else useTools.setState({ corners: corners.slice(0, -1) });
    },
    { signal },
  );
}
