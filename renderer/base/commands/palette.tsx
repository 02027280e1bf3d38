import type { ReactNode } from "react";
import type { DialogContentProps } from "../ui/dialog-store";
import { SearchDialog } from "../ui/search-dialog";
import { CommandRow } from "./menu-items";
import { fullLabel, inMenuOrder } from "./menus";
import { runCommand, useCommands } from "./table";

export function Palette({ onClose }: DialogContentProps): ReactNode {
  const commands = useCommands((state) => state.commands);
  const items = inMenuOrder(commands)
    .filter(({ enabled }) => enabled)
    .map((command) => {
      const row = <CommandRow command={{ ...command, label: fullLabel(command) }} />;
      return { id: command.id, texts: [command.label, ...command.menu], row };
    });
  return (
    <SearchDialog title="Search commands" items={items} onChoose={runCommand} onClose={onClose} />
  );
}
