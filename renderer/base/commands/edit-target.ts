/** What the Edit menu and the clipboard act on: the map, or the table if the planner was last there. */
import { reportError } from "../ui/toasts";
import { isDialogOpen, isTyping } from "./focus";

export interface EditTarget {
  /** The selection as text. Null if nothing is selected. */
  copy(): string | null;
  /** Removes what was just copied. */
  cut(): void;
  /** The text is null where the clipboard may not be read. */
  paste(text: string | null): void;
  erase(): void;
  selectAll(): void;
}

export const editTargets: { map?: EditTarget; table?: EditTarget } = {};

let wasInTable = false;

export const editTarget = (): EditTarget | undefined =>
  (wasInTable ? editTargets.table : undefined) ?? editTargets.map;

export const hasSelectedText = (): boolean => Boolean(getSelection()?.toString());

/** The keys and the native menu reach the page as clipboard events, which need no permission. */
export function listenToClipboard(): void {
  for (const type of ["focusin", "pointerdown"]) {
    window.addEventListener(type, notePlace, { capture: true });
  }
  for (const type of ["cut", "copy", "paste"] as const) {
    document.addEventListener(type, (event) => {
      try {
        onClipboard(event);
      } catch (error) {
        reportError(error);
      }
    });
  }
}

/** Menus and dialogs borrow the focus, and leave the place as it was. */
function notePlace({ target }: Event): void {
  const place = target instanceof Element && target.closest(".drawer, main, aside");
  if (place) wasInTable = place.matches(".drawer");
}

function onClipboard(event: ClipboardEvent): void {
  const { type, clipboardData } = event;
  const target = editTarget();
  if (!target || !clipboardData || event.defaultPrevented || isTyping() || isDialogOpen()) return;
  if (type === "paste") return target.paste(clipboardData.getData("text/plain"));
  const text = hasSelectedText() ? null : target.copy();
  if (text === null) return;
  event.preventDefault();
  clipboardData.setData("text/plain", text);
  if (type === "cut") target.cut();
}
