import { Check, ChevronRight } from "lucide-react";
import type { ContextMenu, Menubar } from "radix-ui";
import { Fragment, type ReactNode } from "react";
import { Keys } from "../ui";
import type { MenuEntry } from "./menus";
import { type CommandState, runCommand } from "./table";

interface MenuItemsProps {
  /** The menu bar and the context menu are made of the same parts. */
  readonly parts: typeof Menubar | typeof ContextMenu;
  readonly entries: readonly MenuEntry[];
}

export function MenuItems({ parts: Menu, entries }: MenuItemsProps): ReactNode {
  return entries.map((entry, index) => (
    <Fragment key={"command" in entry ? entry.command.id : entry.title}>
      {index > 0 && entry.group !== entries[index - 1].group && (
        <Menu.Separator className="menu-separator" />
      )}
      {"command" in entry ? (
        <CommandItem parts={Menu} command={entry.command} />
      ) : (
        <Menu.Sub>
          <Menu.SubTrigger className="menu-item">
            <span className="menu-icon" />
            <span className="truncate">{entry.title}</span>
            <ChevronRight aria-hidden />
          </Menu.SubTrigger>
          <Menu.Portal>
            <Menu.SubContent className="menu" sideOffset={4} alignOffset={-4} collisionPadding={8}>
              <MenuItems parts={Menu} entries={entry.entries} />
            </Menu.SubContent>
          </Menu.Portal>
        </Menu.Sub>
      )}
    </Fragment>
  ));
}

function CommandItem(props: Pick<MenuItemsProps, "parts"> & { command: CommandState }): ReactNode {
  const { parts: Menu, command } = props;
  const { id, enabled, checked } = command;
  const item = {
    className: "menu-item",
    disabled: !enabled,
    // An open menu holds on to the focus, which the command may want to move.
    onSelect: () => setTimeout(() => runCommand(id)),
    children: <CommandRow command={command} />,
  };
  return checked === undefined ? (
    <Menu.Item {...item} />
  ) : (
    <Menu.CheckboxItem {...item} checked={checked} />
  );
}

export function CommandRow({ command }: { command: CommandState }): ReactNode {
  const { label, shortcut, checked, icon } = command;
  const Icon = checked ? Check : icon;
  return (
    <>
      {Icon ? <Icon aria-hidden /> : <span className="menu-icon" />}
      <span className="truncate">{label}</span>
      {shortcut && (
        <span aria-hidden>
          <Keys shortcut={shortcut} />
        </span>
      )}
    </>
  );
}
