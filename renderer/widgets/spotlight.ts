import { useState } from "react";
import type { Overlay } from "../../src/picture/overlay";
import { focusOn, useOverlay } from "../state/map";

export interface Spot {
  /** Told from other items by identity. */
  readonly item: unknown;
  readonly overlay: Overlay;
}

export interface Spotlight {
  readonly item: unknown;
  /** Paints the spot and brings the sites into view. On the item that is lit, it goes out. */
  readonly toggle: (spot: Spot, sites?: readonly string[]) => void;
}

/** One item of a panel at a time is on the map. The choice lapses when `subject` changes. */
export function useSpotlight(subject: unknown, fallback: Spot | null): Spotlight {
  const [choice, setChoice] = useState<{ subject: unknown; spot: Spot } | null>(null);
  const chosen = choice && choice.subject === subject ? choice.spot : null;
  const lit = chosen ?? fallback;
  useOverlay("panel", lit?.overlay ?? null);
  return {
    item: lit?.item,
    toggle(spot, sites) {
      if (spot.item === chosen?.item) return setChoice(null);
      setChoice({ subject, spot });
      if (sites?.length) focusOn(sites);
    },
  };
}
