import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { Link } from "../../src/network/model";
import type { Command } from "./commands/command";
import type { Watchable } from "./commands/table";

/** A tab of the side panel. Its content is mounted only while it is shown. */
export interface Panel {
  readonly id: string;
  /** One word. The shell adds the command that shows the panel, `panel.<id>`. */
  readonly label: string;
  readonly icon: LucideIcon;
  readonly Content: ComponentType;
}

export interface KeyHelp {
  readonly label: string;
  readonly shortcuts: readonly string[];
}

/** All that a feature adds to the window. Each is one line in renderer/features.ts. */
export interface Feature {
  /** Called anew whenever a store changes, so a list such as the recent files may vary. */
  readonly commands?: () => readonly Command[];
  /** The feature's own stores that its commands read. The shell's are always watched. */
  readonly stores?: readonly Watchable[];
  /** Keys that are no commands, for the list of shortcuts. */
  readonly keys?: { readonly title: string; readonly list: readonly KeyHelp[] };
  readonly panels?: readonly Panel[];
  /** Always mounted, on the start screen too: dialogs, and effects that outlive a panel. */
  readonly Dialogs?: ComponentType;
  /** At the right of the top bar while a project is open. */
  readonly TopBar?: ComponentType;
  /** Fills the drawer under the map. */
  readonly Drawer?: ComponentType;
  /** A section of the start screen. */
  readonly StartSection?: ComponentType;
  /** Goes with a single link, listed or generated, in the inspector and in the list of a design. */
  readonly LinkDetails?: ComponentType<{ link: Link }>;
}
