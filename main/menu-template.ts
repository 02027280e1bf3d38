/** The native menus: the page's command table, plus what each system expects of any app. */
import type { MenuItemConstructorOptions as Entry } from "electron";
import type { MenuItem } from "../src/host/host";

export interface MenuState {
  readonly items: readonly MenuItem[];
  readonly editingText: boolean;
  readonly platform: NodeJS.Platform;
}

type RunCommand = (id: string) => void;

/** Only the system can reach its clipboard unasked. It is never disabled, for macOS would swallow the key. */
const CLIPBOARD_ROLES = new Map<string | undefined, Entry["role"]>([
  ["Mod+X", "cut"],
  ["Mod+C", "copy"],
  ["Mod+V", "paste"],
]);
const TEXT_ROLES = new Map<string | undefined, Entry["role"]>([
  ...CLIPBOARD_ROLES,
  ["Mod+Z", "undo"],
  ["Mod+Shift+Z", "redo"],
  ["Mod+A", "selectAll"],
]);
const SEPARATOR: Entry = { type: "separator" };

export function menuTemplate(state: MenuState, run: RunCommand): Entry[] {
  const mac = state.platform === "darwin";
  const added = new Map<string, Entry[]>([
    ["File", [SEPARATOR, { role: mac ? "close" : "quit" }]],
    ["View", [SEPARATOR, { role: "togglefullscreen" }]],
    ["Help", mac ? [] : [SEPARATOR, { role: "about" }]],
  ]);
  const menus = [...new Set(state.items.map(({ menu }) => menu[0]))].flatMap((name): Entry[] => {
    const items = state.items.filter(({ menu }) => menu[0] === name);
    const submenu = [...entries(items, 1, state, run), ...(added.get(name) ?? [])];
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
  run: RunCommand,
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
      return [...before, { label: plain(name), submenu: entries(inside, depth + 1, state, run) }];
    }
    return [...before, command(item, state.editingText, run)];
  });
}

function command(item: MenuItem, editingText: boolean, run: RunCommand): Entry {
  const role = (editingText ? TEXT_ROLES : CLIPBOARD_ROLES).get(item.shortcut);
  if (role) return { id: item.id, role };
  return {
    id: item.id,
    label: plain(item.label),
    enabled: item.enabled,
    ...(item.checked !== undefined && { type: "checkbox", checked: item.checked }),
    accelerator: item.shortcut && accelerator(item.shortcut),
    // The page handles every shortcut, and the menu only shows it.
    registerAccelerator: false,
    // `triggeredByAccelerator` is set for any choice but a mouse click, so it cannot tell a shortcut.
    click(entry) {
      // Electron ticks a box when it is clicked, but the tick is the page's to give.
      entry.checked = item.checked ?? false;
      run(item.id);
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
