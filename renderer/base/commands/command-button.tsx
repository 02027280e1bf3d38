import type { ComponentProps, ReactNode } from "react";
import { Button, type ButtonProps, IconButton } from "../ui/button";
import type { TooltipProps } from "../ui/tooltip";
import { runCommand, useCommand } from "./table";

/** A button that takes its label, icon and availability from the command table. */
export function CommandButton({ id, children, ...props }: ButtonProps & { id: string }): ReactNode {
  const command = useCommand(id);
  if (!command) return null;
  return (
    <Button
      icon={command.icon}
      disabled={!command.enabled}
      onClick={() => runCommand(id)}
      {...props}
    >
      {children ?? command.label}
    </Button>
  );
}

export function CommandIconButton({
  id,
  side,
  ...props
}: Pick<TooltipProps, "side"> &
  Omit<ComponentProps<"button">, "children"> & { id: string }): ReactNode {
  const command = useCommand(id);
  if (!command?.icon) return null;
  return (
    <IconButton
      {...props}
      icon={command.icon}
      label={command.label}
      shortcut={command.shortcut}
      side={side}
      pressed={command.checked}
      disabled={!command.enabled}
      onClick={() => runCommand(id)}
    />
  );
}
