import { create } from "zustand";

export type Theme = "light" | "dark";
export type ThemeChoice = Theme | "system";

const STORAGE_KEY = "menger.theme";

export const useThemeStore = create<{ choice: ThemeChoice; theme: Theme }>(() => ({
  choice: "system",
  theme: "light",
}));

export const useTheme = (): Theme => useThemeStore((state) => state.theme);
export const currentTheme = (): Theme => useThemeStore.getState().theme;

const systemIsDark = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

function applyTheme(choice: ThemeChoice): void {
  const systemTheme = systemIsDark().matches ? "dark" : "light";
  const theme = choice === "system" ? systemTheme : choice;
  document.documentElement.dataset.theme = theme;
  useThemeStore.setState({ choice, theme });
}

export function chooseTheme(choice: ThemeChoice): void {
  localStorage.setItem(STORAGE_KEY, choice);
  applyTheme(choice);
}

export function startTheme(): void {
  const stored = localStorage.getItem(STORAGE_KEY);
  applyTheme(stored === "light" || stored === "dark" ? stored : "system");
  systemIsDark().addEventListener("change", () => applyTheme(useThemeStore.getState().choice));
}
