import type { MenuItemConstructorOptions as Entry } from "electron";
import { expect, it, vi } from "vitest";
import { menuTemplate, type MenuState } from "../../main/menu-template";
import type { MenuItem } from "../../src/host/host";

const item = (id: string, menu: string[], more: Partial<MenuItem> = {}): MenuItem => ({
  id,
  label: id,
  menu,
  group: "",
  enabled: true,
  ...more,
});

const ITEMS = [
  item("Open", ["File"], { shortcut: "Mod+O" }),
  item("R&D.menger", ["File", "Open Recent"]),
  item("Other.menger", ["File", "Open Recent"]),
  item("Save", ["File"], { group: "save" }),
  item("Undo", ["Edit"], { shortcut: "Mod+Z", enabled: false }),
  item("Paste", ["Edit"], { shortcut: "Mod+V" }),
  item("Guide", ["Help"]),
];

function menus(state: Partial<MenuState> = {}) {
  const run = vi.fn();
  const bar = menuTemplate({ items: ITEMS, editingText: false, platform: "linux", ...state }, run);
  const entry = (id: string): Entry =>
    bar.flatMap(({ submenu }) => (submenu ?? []) as Entry[]).find((each) => each.id === id)!;
  const choose = (id: string, triggeredByAccelerator: boolean): void =>
    entry(id).click!({} as never, undefined, { triggeredByAccelerator });
  return { run, bar, entry, choose };
}

const outline = ({ label, role, type, submenu }: Entry): unknown =>
  submenu ? { [label ?? role!]: (submenu as Entry[]).map(outline) } : (label ?? role ?? type);

it("lays out the page's commands with submenus and separators", () => {
  expect(outline(menus().bar[0])).toEqual({
    "&File": [
      "Open",
      { "Open Recent": ["R&&D.menger", "Other.menger"] },
      "separator",
      "Save",
      "separator",
      "quit",
    ],
  });
});

it("adds the menus that macOS expects", () => {
  const names = menus({ platform: "darwin" }).bar.map(({ label, role }) => label ?? role);
  expect(names).toEqual(["appMenu", "File", "Edit", "windowMenu", "help"]);
});

it("shows a shortcut, but leaves it to the page", () => {
  expect(menus().entry("Open")).toMatchObject({
    accelerator: "CommandOrControl+O",
    registerAccelerator: false,
  });
});

it.each([true, false])("runs an entry whether or not a key chose it (%s)", (byKey) => {
  const { run, choose } = menus();
  choose("Open", byKey);
  expect(run).toHaveBeenCalledExactlyOnceWith("Open");
});

it("never disables Paste, since macOS would swallow its key", () => {
  const items = [item("Paste", ["Edit"], { shortcut: "Mod+V", enabled: false })];
  expect(menus({ items, platform: "darwin" }).entry("Paste")).toEqual({
    id: "Paste",
    role: "paste",
  });
});

it("gives a text field its own undo, even where the project has nothing to undo", () => {
  expect(menus().entry("Undo")).toMatchObject({ enabled: false });
  expect(menus({ editingText: true }).entry("Undo")).toEqual({ id: "Undo", role: "undo" });
});
