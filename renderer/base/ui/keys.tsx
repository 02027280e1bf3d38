import type { ReactNode } from "react";
import { shortcutLabel } from "../commands/shortcut";

export function Keys({ shortcut }: { shortcut: string }): ReactNode {
  return <kbd className="keys">{shortcutLabel(shortcut)}</kbd>;
}
