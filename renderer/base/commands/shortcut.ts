/** Shortcuts are written "Mod+Alt+Shift+Key", with the modifiers in any order. */
import type { Command } from "./command";

export type KeyPress = Pick<
  KeyboardEvent,
  "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey"
>;

const MODIFIERS = ["Mod", "Alt", "Shift"];
const MAC_SYMBOLS = new Map([
  ["Mod", "⌘"],
  ["Alt", "⌥"],
  ["Shift", "⇧"],
  ["Enter", "↩"],
  ["Delete", "⌫"],
]);
const KEY_NAMES = new Map([
  ["Mod", "Ctrl"],
  ["Escape", "Esc"],
  ["Plus", "+"],
  ["ArrowLeft", "←"],
  ["ArrowRight", "→"],
  ["ArrowUp", "↑"],
  ["ArrowDown", "↓"],
]);

const onMac = (): boolean => navigator.userAgent.includes("Mac");

/** The one spelling of a shortcut, so that two can be compared. */
function normalShortcut(shortcut: string): string {
  const parts = shortcut.split("+");
  const key = parts.pop() ?? "";
  const modifiers = MODIFIERS.filter((modifier) => parts.includes(modifier));
  return [...modifiers, key.length === 1 ? key.toUpperCase() : key].join("+");
}

export function shortcutOf(press: KeyPress, isMac = onMac()): string | null {
  if (isMac ? press.ctrlKey : press.metaKey) return null;
  const mod = isMac ? press.metaKey : press.ctrlKey;
  const key = keyOf(press);
  // Which symbols need Shift depends on the keyboard, so it is no part of their shortcut.
  const isSymbol = key === "Plus" || /^[^a-z0-9]$/i.test(key);
  const parts = [mod && "Mod", press.altKey && "Alt", press.shiftKey && !isSymbol && "Shift", key];
  return normalShortcut(parts.filter(Boolean).join("+"));
}

function keyOf({ key, code }: KeyPress): string {
  if (key === "+") return "Plus";
  if (key === " ") return "Space";
  // A Cyrillic or Greek keyboard, or Option on a Mac, gives no Latin letter: go by the key's place.
  const isPlain = /^[ -~]+$/.test(key) && key !== "Dead";
  return isPlain ? key : (/^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? key);
}

export function shortcutLabel(shortcut: string, isMac = onMac()): string {
  const name = (part: string): string =>
    (isMac ? MAC_SYMBOLS.get(part) : undefined) ?? KEY_NAMES.get(part) ?? part;
  return normalShortcut(shortcut)
    .split("+")
    .map(name)
    .join(isMac ? "" : "+");
}

export function shortcutsOf(command: Pick<Command, "shortcut" | "otherShortcuts">): string[] {
  const { shortcut, otherShortcuts = [] } = command;
  return (shortcut ? [shortcut, ...otherShortcuts] : otherShortcuts).map(normalShortcut);
}
