import { host } from "../host";
import { isDialogOpen } from "./focus";
import { isEchoOfKey } from "./keyboard";
import { inMenuOrder } from "./menus";
import { runCommand, useCommands } from "./table";

export function connectNativeMenu(): void {
  publishMenu();
  useCommands.subscribe(publishMenu);
  host.onMenuCommand((id) => {
    if (!isEchoOfKey(id) && !isDialogOpen()) runCommand(id);
  });
}

function publishMenu(): void {
  const items = inMenuOrder(useCommands.getState().commands).map(
    ({ id, label, menu, group, shortcut, enabled, checked }) => ({
      id,
      label,
      menu,
      group,
      shortcut,
      enabled,
      checked,
    }),
  );
  host.setMenu(items);
}
