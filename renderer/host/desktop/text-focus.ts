import { isTyping } from "../../commands/focus";

/** Tells whether a text field has the focus, and calls back whenever that changes. */
export function watchTextFocus(onChange: () => void): () => boolean {
  let editing = false;
  const update = (): void => {
    const now = isTyping();
    if (now === editing) return;
    editing = now;
    onChange();
  };
  // A field that is removed while it has the focus sends no focusout, hence the other two.
  for (const type of ["focusin", "focusout", "keyup", "pointerup"]) {
    window.addEventListener(type, () => setTimeout(update), { capture: true });
  }
  return () => editing;
}
