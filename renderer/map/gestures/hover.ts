import type { MapView } from "../map-view";
import { useTools } from "../tools";
import { targetOf } from "./pointer";

export function listenForHover({ cy, frame }: MapView, signal: AbortSignal): void {
  const leave = (): void => {
    if (useTools.getState().hovered) useTools.setState({ hovered: null });
  };
  cy.on("mouseover", (event) => {
    const item = targetOf(event);
    if (!item) return;
    frame.dataset.over = item.kind;
    if (event.originalEvent.buttons === 0)
      useTools.setState({ hovered: { ...item, at: event.renderedPosition } });
  });
  cy.on("mouseout", () => delete frame.dataset.over);
  cy.on("mouseout tapstart cxttapstart viewport", leave);
  frame.addEventListener("pointerleave", leave, { signal });
}
