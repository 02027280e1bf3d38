import { MENUS } from "./command";
import type { CommandState } from "./table";

export type MenuCommand = CommandState & Required<Pick<CommandState, "menu">>;

/** By top-level menu, then by group, the groups in the order of their first mention. */
export function inMenuOrder(commands: readonly CommandState[]): MenuCommand[] {
  return MENUS.flatMap((title) => {
    const inMenu = commands.filter(
      (command): command is MenuCommand => command.menu?.[0] === title,
    );
    const groups = new Set(inMenu.map(({ group }) => group));
    return [...groups].flatMap((group) => inMenu.filter((command) => command.group === group));
  });
}

/** Outside its menu, a command is named with its submenu: "Theme: Dark". */
export function fullLabel({ menu, label }: CommandState): string {
  return [...(menu?.slice(1) ?? []), label].join(": ");
}

export type MenuEntry =
  | { readonly command: CommandState; readonly group: string }
  | { readonly title: string; readonly entries: readonly MenuEntry[]; readonly group: string };

/** A submenu takes the place of its first command. */
export function menuEntries(commands: readonly MenuCommand[], depth = 0): MenuEntry[] {
  return commands.flatMap((command): MenuEntry[] => {
    const { group } = command;
    const title = command.menu.at(depth);
    if (title === undefined) return [{ command, group }];
    const within = commands.filter(({ menu }) => menu[depth] === title);
    return within[0] === command ? [{ title, group, entries: menuEntries(within, depth + 1) }] : [];
  });
}
