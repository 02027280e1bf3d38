/** Which parts of the window are open. */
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
export const setDrawerOpen = (isDrawerOpen: boolean): void => useLayout.setState({ isDrawerOpen });

export function isPanelShown(id: string, layout: Layout = useLayout.getState()): boolean {
  return layout.isPanelOpen && layout.panel === id;
}
