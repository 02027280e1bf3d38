/** The map as features see it: they paint on it, take over its clicks and point it at sites. */
import { useEffect } from "react";
import { create } from "zustand";
import type { Overlay } from "../../src/picture/overlay";

/** The last layer that has an overlay is shown: the design, a panel's view, a passing preview. */
const LAYERS = ["design", "panel", "preview"] as const;
export type OverlayLayer = (typeof LAYERS)[number];

/** While one is set, clicks go to it and select nothing. */
export interface Picker {
  /** Shown over the map, such as "Click a site or link to fail it". */
  readonly prompt: string;
  readonly onSite?: (id: string) => void;
  readonly onLink?: (id: string) => void;
  /** The planner pressed Escape or Done. */
  readonly onDone: () => void;
}

interface MapState {
  readonly overlays: Readonly<Record<OverlayLayer, Overlay | null>>;
  readonly picker: Picker | null;
  /** A new object for each request. No sites means the whole network. */
  readonly focus: { readonly sites: readonly string[]; readonly closely?: boolean };
}

export const useMap = create<MapState>(() => ({
  overlays: { design: null, panel: null, preview: null },
  picker: null,
  focus: { sites: [] },
}));

function setOverlay(layer: OverlayLayer, overlay: Overlay | null): void {
  useMap.setState(({ overlays }) => ({ overlays: { ...overlays, [layer]: overlay } }));
}

/** Null when the map shows the plain network. */
export function shownOverlay({ overlays }: MapState = useMap.getState()): Overlay | null {
  return LAYERS.map((layer) => overlays[layer]).findLast((overlay) => overlay !== null) ?? null;
}

/** Paints a memoised overlay for as long as the component is mounted. */
export function useOverlay(layer: OverlayLayer, overlay: Overlay | null): void {
  useEffect(() => {
    if (!overlay) return undefined;
    setOverlay(layer, overlay);
    return () => {
      if (useMap.getState().overlays[layer] === overlay) setOverlay(layer, null);
    };
  }, [layer, overlay]);
}

/** Hands the map's clicks to a memoised picker for as long as the component is mounted. */
export function usePicker(picker: Picker | null): void {
  useEffect(() => {
    if (!picker) return undefined;
    useMap.setState({ picker });
    return () => {
      if (useMap.getState().picker === picker) useMap.setState({ picker: null });
    };
  }, [picker]);
}

/** Brings sites into view, moving the map only if some are out of sight or too small to make out. */
export function focusOn(sites: Iterable<string>): void {
  useMap.setState({ focus: { sites: [...sites] } });
}

/** Fills the map with the sites, whether or not they are in view already. */
export function zoomTo(sites: Iterable<string>): void {
  useMap.setState({ focus: { sites: [...sites], closely: true } });
}

export const zoomToFit = (): void => focusOn([]);
