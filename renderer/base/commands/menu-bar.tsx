import { Menubar } from "radix-ui";
import type { ReactNode } from "react";
import { keepMovedFocus } from "./focus";
import { MenuItems } from "./menu-items";
import { inMenuOrder, menuEntries } from "./menus";
import { useCommands } from "./table";

/** Menus in the page, for the browser form, which has no native ones. */
export function MenuBar(): ReactNode {
  const commands = useCommands((state) => state.commands);
  const menus = menuEntries(inMenuOrder(commands)).filter((entry) => "title" in entry);
  return (
    <Menubar.Root className="menu-bar" aria-label="Menus">
      {menus.map(({ title, entries }) => (
        <Menubar.Menu key={title}>
          <Menubar.Trigger>{title}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content
              className="menu"
              sideOffset={4}
              collisionPadding={8}
              onCloseAutoFocus={keepMovedFocus}
            >
              <MenuItems parts={Menubar} entries={entries} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
