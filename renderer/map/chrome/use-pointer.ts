import type { EventObject } from "cytoscape";
import { useEffect, useState } from "react";
import type { Point } from "../../../src/picture/geometry";
import type { MapView } from "../map-view";

/** Where the pointer is on the map. Its user is drawn again whenever the map moves, too. */
export function usePointer(view: MapView): Point | null {
  const [{ pointer }, setState] = useState<{ pointer: Point | null }>({ pointer: null });
  useEffect(() => {
    const follow = ({ renderedPosition }: EventObject): void =>
      setState((last) => ({ pointer: renderedPosition ?? last.pointer }));
    view.cy.on("tapdrag render", follow);
    return () => void view.cy.off("tapdrag render", follow);
  }, [view]);
  return pointer;
}
