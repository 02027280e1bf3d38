import { flushSync } from "react-dom";
import { host } from "../host";
import { commitTyping, isDialogOpen } from "./focus";
import { inMenuOrder } from "./menus";
import { runCommand, useCommands } from "./table";

export function connectNativeMenu(): void {
  publishMenu();
  useCommands.subscribe(publishMenu);
  host.onMenuCommand((id) => {
    if (isDialogOpen()) return;
    flushSync(commitTyping);
    runCommand(id);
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
