import { listenToClipboard } from "./edit-target";
import { focusMap, isDialogOpen, isMapFocused, isTyping } from "./focus";
import { shortcutOf, shortcutsOf } from "./shortcut";
import { runCommand, useCommands } from "./table";

const TEXT_EDITING = /^Mod\+(Shift\+)?([ACVXYZ]|Arrow\w+|Backspace|Delete)$/;
const CLIPBOARD = /^Mod\+[CVX]$/;
const UNDO_OR_REDO = /^Mod\+(Shift\+)?[YZ]$/;
const ERASES = /^(Delete|Backspace)$/;
const WORKS_ANYWHERE = /^(Mod\+|F\d)/;

let held: string | null = null;

export function listenToKeyboard(): void {
  // A shortcut that works anywhere is taken before a widget can swallow it, and any other key after.
  window.addEventListener("keydown", (event) => onKeyDown(event, true), { capture: true });
  window.addEventListener("keydown", (event) => onKeyDown(event, false));
  window.addEventListener("keyup", () => (held = null), { capture: true });
  window.addEventListener("blur", () => (held = null));
  listenToClipboard();
}

/**
 * macOS passes a key that the page has declined on to the menu, which reports it as it does a choice.
 * A true choice comes with no key down in the page.
 */
export function isEchoOfKey(id: string): boolean {
  const command = useCommands.getState().commands.find((each) => each.id === id);
  const isEcho = command !== undefined && held !== null && shortcutsOf(command).includes(held);
  held = null;
  return isEcho;
}

function onKeyDown(event: KeyboardEvent, isBeforeWidgets: boolean): void {
  const shortcut = shortcutOf(event);
  held = shortcut;
  if (!shortcut || CLIPBOARD.test(shortcut) || event.defaultPrevented || isDialogOpen()) return;
  if (WORKS_ANYWHERE.test(shortcut) !== isBeforeWidgets) return;
  if (shortcut === "Escape" && document.activeElement?.closest("aside input, aside select"))
    return focusMap();
  if (isKeptByFocus(shortcut)) return;
  const command = useCommands
    .getState()
    .commands.find((each) => shortcutsOf(each).includes(shortcut));
  if (!command || (command.onMapOnly && !isMapFocused())) return;
  event.preventDefault();
  if (isBeforeWidgets) event.stopPropagation();
  runCommand(command.id);
}

function isKeptByFocus(shortcut: string): boolean {
  const focused = document.activeElement;
  // A widget lists in `data-keys` the shortcuts that mean something else in it.
  if (focused?.getAttribute("data-keys")?.split(" ").includes(shortcut)) return true;
  if (isTyping(focused)) {
    // Once its text is committed, a field has nothing of its own to undo.
    if (UNDO_OR_REDO.test(shortcut)) return !focused?.matches("[data-typing=false]");
    return TEXT_EDITING.test(shortcut) || !WORKS_ANYWHERE.test(shortcut);
  }
  if (ERASES.test(shortcut) && focused?.closest("aside, .drawer")) return true;
  return !WORKS_ANYWHERE.test(shortcut) && Boolean(focused?.closest("select, [role=menu]"));
}
