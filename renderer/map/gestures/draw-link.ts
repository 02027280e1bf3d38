import { linkSites } from "../actions";
import type { MapView } from "../map-view";
import { clickMode, useTools } from "../tools";
import { siteUnder } from "./pointer";

/** Drag from one site to another for one link, or click site after site for a chain of them. */
export function listenForLinks({ cy }: MapView): void {
  let startedByThisPress = false;

  cy.on("tapstart", (event) => {
    if (clickMode() !== "link") return;
    startedByThisPress = useTools.getState().linkFrom === null;
    if (startedByThisPress) useTools.setState({ linkFrom: siteUnder(event) });
  });

  cy.on("tapend", (event) => {
    const [from, to] = [useTools.getState().linkFrom, siteUnder(event)];
    if (clickMode() !== "link" || from === null || to === null) return;
    if (to !== from) linkSites([from, to]);
    const goesOn = startedByThisPress === (to === from);
    useTools.setState({ linkFrom: goesOn ? to : null });
  });

  // A drag on the background pans to the next site. Only a click there ends the chain.
  cy.on("tap", (event) => {
    if (siteUnder(event) === null) useTools.setState({ linkFrom: null });
  });
}
