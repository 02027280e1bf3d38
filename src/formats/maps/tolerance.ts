import type { Network } from "../../network/model";

/** The size of a building. */
export const DEFAULT_SNAP_METRES = 50;

/** How far a drawing may miss, in km on the globe. A plane's unit is not known, so it has no default. */
export const toleranceOf = (
  coordinates: Network["coordinates"] | undefined,
  snap: number | undefined,
): number => (coordinates === "geographic" ? (snap ?? DEFAULT_SNAP_METRES) / 1000 : (snap ?? 0));
