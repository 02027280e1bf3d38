/** The window's own commands, joined with those of the features. */
import { Command as CommandIcon, PanelRight, SunMoon, Table2 } from "lucide-react";
import type { Command } from "../base/commands/command";
import { Palette } from "../base/commands/palette";
import type { Watchable } from "../base/commands/table";
import type { Feature, Panel } from "../base/feature";
import { chooseTheme, currentTheme, type ThemeChoice, useThemeStore } from "../base/theme/theme";
import { showDialog } from "../base/ui/dialog-store";
import { enterPanel, isPanelShown, setPanelOpen, toggleDrawer, useLayout } from "../state/layout";
import { useMap } from "../state/map";
import { useProject, isProjectOpen } from "../state/project";
import { useSelection } from "../state/selection";

const THEMES: readonly (readonly [ThemeChoice, string])[] = [
  ["light", "Light"],
  ["dark", "Dark"],
  ["system", "Same as System"],
];

const WINDOW_COMMANDS: readonly Command[] = [
  {
    id: "view.panel",
    label: "Side Panel",
    menu: ["View"],
    group: "window",
    shortcut: "Mod+B",
    icon: PanelRight,
    checked: () => useLayout.getState().isPanelOpen,
    run: () => setPanelOpen(!useLayout.getState().isPanelOpen),
  },
  {
    id: "view.tables",
    label: "Tables",
    menu: ["View"],
    group: "window",
    shortcut: "Mod+J",
    icon: Table2,
    checked: () => useLayout.getState().isDrawerOpen,
    run: toggleDrawer,
  },
  ...THEMES.map(([choice, label]): Command => ({
    id: `theme.${choice}`,
    label,
    menu: ["View", "Theme"],
    group: "window",
    withoutProject: true,
    checked: () => useThemeStore.getState().choice === choice,
    run: () => chooseTheme(choice),
  })),
  {
    id: "theme.switch",
    label: "Switch Theme",
    group: "window",
    icon: SunMoon,
    withoutProject: true,
    run: () => chooseTheme(currentTheme() === "dark" ? "light" : "dark"),
  },
  {
    id: "view.palette",
    label: "Search Commands…",
    menu: ["View"],
    group: "window",
    shortcut: "Mod+K",
    icon: CommandIcon,
    withoutProject: true,
    run: () => showDialog(Palette),
  },
];

function panelCommand({ id, label, icon }: Panel, index: number): Command {
  return {
    id: `panel.${id}`,
    label,
    menu: ["View", "Panel"],
    group: "window",
    shortcut: `Mod+${index + 1}`,
    icon,
    checked: () => isPanelShown(id),
    run: () => enterPanel(id),
  };
}

export const panelsOf = (features: readonly Feature[]): Panel[] =>
  features.flatMap(({ panels = [] }) => panels);

export function commandsOf(features: readonly Feature[]): Command[] {
  const own = features.flatMap((feature) => feature.commands?.() ?? []);
  const all = [...own, ...panelsOf(features).map(panelCommand), ...WINDOW_COMMANDS];
  return isProjectOpen()
    ? all
    : all.map((each) => (each.withoutProject ? each : { ...each, enabled: () => false }));
}

export function storesOf(features: readonly Feature[]): Watchable[] {
  const own = features.flatMap(({ stores = [] }) => stores);
  return [useProject, useSelection, useLayout, useMap, useThemeStore, ...own];
}
