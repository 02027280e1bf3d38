import type { LucideIcon } from "lucide-react";

export const MENUS = ["File", "Edit", "Network", "Design", "View", "Help"] as const;

/** One entry feeds the menus, the keyboard, buttons, the palette and the list of shortcuts. */
export interface Command {
  readonly id: string;
  readonly label: string;
  /** The top-level menu, then any submenu. Without one, only keys and buttons reach the command. */
  readonly menu?: readonly [(typeof MENUS)[number], ...string[]];
  /** Commands of a group stay together in their menu, between separators. */
  readonly group: string;
  /** Such as "Mod+Shift+S", "Delete" or "L". Mod is Cmd on macOS and Ctrl elsewhere. */
  readonly shortcut?: string;
  /** Other keys that people expect to do the same. They are not shown. */
  readonly otherShortcuts?: readonly string[];
  /** Its keys mean something else in a panel, so they count only while the map has the focus. */
  readonly onMapOnly?: boolean;
  readonly icon?: LucideIcon;
  /** Commands are off on the start screen unless they say this. */
  readonly withoutProject?: boolean;
  /** A refused entry holds up all of the File and Design menus, but for a command that says this. */
  readonly stopsWork?: boolean;
  readonly enabled?: () => boolean;
  readonly checked?: () => boolean;
  /** Each `editProject` that it makes is one undo step. What it throws is shown to the planner. */
  readonly run: () => unknown;
}
