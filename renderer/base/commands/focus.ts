/** Where the keyboard's focus is decides what a key means. */

const NOT_TYPED_IN = ["checkbox", "radio", "button", "range"];

export function isTyping(element = document.activeElement): boolean {
  if (element instanceof HTMLInputElement) return !NOT_TYPED_IN.includes(element.type);
  return element instanceof HTMLTextAreaElement;
}

export const isDialogOpen = (): boolean => document.querySelector("[role=dialog]") !== null;

export function isMapFocused(element = document.activeElement): boolean {
  return element === document.body || element?.matches("[data-map]") === true;
}

export function focusMap(): void {
  document.querySelector<HTMLElement>("[data-map]")?.focus({ preventScroll: true });
}

/** A menu that closes takes the focus back, unless its command has put the focus somewhere. */
export function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}
