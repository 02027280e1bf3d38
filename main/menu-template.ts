/** The native menus: the page's command table, plus what each system expects of any app. */
import type { MenuItemConstructorOptions as Entry } from "electron";
import type { MenuItem } from "../renderer/host/host";

type TextEdit = "undo" | "redo" | "cut" | "copy" | "paste" | "selectAll";

export interface MenuState {
  readonly items: readonly MenuItem[];
  readonly editingText: boolean;
  readonly platform: NodeJS.Platform;
}

export interface MenuActions {
  runCommand(id: string): void;
  editText(edit: TextEdit): void;
}

const TEXT_EDITS = new Map<string | undefined, TextEdit>([
  ["Mod+Z", "undo"],
  ["Mod+Shift+Z", "redo"],
  ["Mod+X", "cut"],
  ["Mod+C", "copy"],
  ["Mod+V", "paste"],
  ["Mod+A", "selectAll"],
]);
const SEPARATOR: Entry = { type: "separator" };

export function menuTemplate(state: MenuState, actions: MenuActions): Entry[] {
  const mac = state.platform === "darwin";
  const added = new Map<string, Entry[]>([
    ["File", [SEPARATOR, { role: mac ? "close" : "quit" }]],
    ["View", [SEPARATOR, { role: "togglefullscreen" }]],
    ["Help", mac ? [] : [SEPARATOR, { role: "about" }]],
  ]);
  const menus = [...new Set(state.items.map(({ menu }) => menu[0]))].flatMap((name): Entry[] => {
    const items = state.items.filter(({ menu }) => menu[0] === name);
    const submenu = [...entries(items, 1, state, actions), ...(added.get(name) ?? [])];
    if (name === "Help" && mac) return [{ role: "windowMenu" }, { role: "help", submenu }];
    return [{ label: mac ? name : `&${name}`, submenu }];
  });
  return mac ? [{ role: "appMenu" }, ...menus] : menus;
}

/** The entries of one menu, which is `depth` names down from the bar. */
function entries(
  items: readonly MenuItem[],
  depth: number,
  state: MenuState,
  actions: MenuActions,
): Entry[] {
  const nameOf = (item: MenuItem): string | undefined => item.menu[depth];
  const firstOfEach = items.filter(
    (item) => !nameOf(item) || item === items.find((other) => nameOf(other) === nameOf(item)),
  );
  return firstOfEach.flatMap((item, index) => {
    const before = index > 0 && firstOfEach[index - 1].group !== item.group ? [SEPARATOR] : [];
    const name = nameOf(item);
    if (name) {
      const inside = items.filter((other) => nameOf(other) === name);
      return [
        ...before,
        { label: plain(name), submenu: entries(inside, depth + 1, state, actions) },
      ];
    }
    return [...before, command(item, state.editingText, actions)];
  });
}

function command(item: MenuItem, editingText: boolean, actions: MenuActions): Entry {
  const textEdit = TEXT_EDITS.get(item.shortcut);
  if (textEdit && editingText) return { id: item.id, role: textEdit };
  return {
    id: item.id,
    label: plain(item.label),
    enabled: item.enabled,
    ...(item.checked !== undefined && { type: "checkbox", checked: item.checked }),
    accelerator: item.shortcut && accelerator(item.shortcut),
    // The page handles every shortcut, and the menu only shows it.
    registerAccelerator: false,
    click(entry, _window, { triggeredByAccelerator }) {
      // Electron ticks a box when it is clicked, but the tick is the page's to give.
      entry.checked = item.checked ?? false;
      // macOS passes on the keys that the page has declined, and only a menu can copy or paste.
      if (!triggeredByAccelerator) actions.runCommand(item.id);
      else if (textEdit) actions.editText(textEdit);
    },
  };
}

function accelerator(shortcut: string): string {
  return shortcut.replace("Mod", "CommandOrControl").replace("Arrow", "").replace(/\+$/, "Plus");
}

/** A single & would mark the next letter as the entry's access key. */
function plain(label: string): string {
  return label.replaceAll("&", "&&");
}
