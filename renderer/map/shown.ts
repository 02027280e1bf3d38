/** What the mounted map tells the rest of the window. */
import { create } from "zustand";
import type { ChosenLinks } from "./scene/chosen-links";
import type { MapView } from "./map-view";

interface Shown extends Omit<ChosenLinks, "links"> {
  readonly view: MapView | null;
  /** Kilometres, or units of the grid, for one pixel in the middle of the map. */
  readonly unitsPerPixel: number;
}

export const useShown = create<Shown>(() => ({
  view: null,
  unitsPerPixel: 1,
  leftOut: 0,
  offered: { drawn: 0, all: 0 },
}));

export const mapView = (): MapView | null => useShown.getState().view;
