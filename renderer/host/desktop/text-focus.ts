const TEXT_FIELD =
  "textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [type=button])";

/** Tells whether a text field has the focus, and calls back whenever that changes. */
export function watchTextFocus(onChange: () => void): () => boolean {
  let editing = false;
  const update = (): void => {
    const now = document.activeElement?.matches(TEXT_FIELD) ?? false;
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
