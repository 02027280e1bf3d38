/** Which parts of the window are open. */
import { flushSync } from "react-dom";
import { create } from "zustand";

interface Layout {
  /** The id of the side panel's tab. It is remembered while the panel is closed. */
  readonly panel: string;
  readonly isPanelOpen: boolean;
  readonly isDrawerOpen: boolean;
}

export const useLayout = create<Layout>(() => ({
  panel: "network",
  isPanelOpen: true,
  isDrawerOpen: false,
}));

export const showPanel = (panel: string): void => useLayout.setState({ panel, isPanelOpen: true });
export const setPanelOpen = (isPanelOpen: boolean): void => useLayout.setState({ isPanelOpen });

/** The focus goes into the table as it opens, and back to the map as it closes. */
export function toggleDrawer(): void {
  const isDrawerOpen = !useLayout.getState().isDrawerOpen;
  flushSync(() => useLayout.setState({ isDrawerOpen }));
  document.querySelector<HTMLElement>(isDrawerOpen ? "[role=grid]" : "[data-map]")?.focus();
}

/** Shows a panel and moves the focus to it, or to the first thing in it that matches `selector`. */
export function enterPanel(id: string, selector?: string): void {
  flushSync(() => showPanel(id));
  const panel = document.querySelector<HTMLElement>(`[data-panel="${id}"]`);
  const control = selector ? panel?.querySelector<HTMLElement>(selector) : null;
  (control ?? panel)?.focus();
}

export function isPanelShown(id: string, layout: Layout = useLayout.getState()): boolean {
  return layout.isPanelOpen && layout.panel === id;
}
