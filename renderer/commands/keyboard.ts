import { flushSync } from "react-dom";
import { commitTyping, focusMap, isDialogOpen, isMapFocused, isTyping } from "./focus";
import { shortcutOf, shortcutsOf } from "./shortcut";
import { runCommand, useCommands } from "./table";

const TEXT_EDITING = /^Mod\+(Shift\+)?([ACVXYZ]|Arrow\w+|Backspace|Delete)$/;
const UNDO_OR_REDO = /^Mod\+(Shift\+)?[YZ]$/;
const WORKS_ANYWHERE = /^(Mod\+|F\d)/;

export function listenToKeyboard(): void {
  window.addEventListener("keydown", onKeyDown);
  // The cut, copy and paste of a native menu arrive as these events, and not as keys.
  for (const action of ["cut", "copy", "paste"] as const) {
    document.addEventListener(action, (event) => {
      if (event.defaultPrevented || isTyping() || isDialogOpen() || hasSelectedText()) return;
      runCommand(`edit.${action}`);
    });
  }
}

function onKeyDown(event: KeyboardEvent): void {
  const shortcut = shortcutOf(event);
  if (!shortcut || event.defaultPrevented || isDialogOpen()) return;
  if (shortcut === "Escape" && document.activeElement?.closest("aside input, aside select"))
    return focusMap();
  if (isKeptByFocus(shortcut)) return;
  const command = useCommands
    .getState()
    .commands.find((each) => shortcutsOf(each).includes(shortcut));
  if (!command || (command.onMapOnly && !isMapFocused())) return;
  event.preventDefault();
  flushSync(commitTyping);
  runCommand(command.id);
}

function isKeptByFocus(shortcut: string): boolean {
  const focused = document.activeElement;
  if (isTyping(focused)) {
    // Once its text is committed, a field has nothing of its own to undo.
    if (UNDO_OR_REDO.test(shortcut)) return !focused?.matches("[data-typing=false]");
    return TEXT_EDITING.test(shortcut) || !WORKS_ANYWHERE.test(shortcut);
  }
  if (shortcut === "Mod+C") return hasSelectedText();
  return !WORKS_ANYWHERE.test(shortcut) && Boolean(focused?.closest("select, [role=menu]"));
}

const hasSelectedText = (): boolean => Boolean(getSelection()?.toString());
