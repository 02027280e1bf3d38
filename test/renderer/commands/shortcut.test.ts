import { expect, it } from "vitest";
import { type KeyPress, shortcutLabel, shortcutOf } from "../../../renderer/base/commands/shortcut";

const NO_KEY = {
  key: "",
  code: "",
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
};

it.each<[Partial<KeyPress>, boolean, string | null]>([
  [{ key: "z", ctrlKey: true }, false, "Mod+Z"],
  [{ key: "z", metaKey: true, shiftKey: true }, true, "Mod+Shift+Z"],
  [{ key: "z", ctrlKey: true }, true, null],
  [{ key: "я", code: "KeyZ", ctrlKey: true }, false, "Mod+Z"],
  [{ key: "?", shiftKey: true }, false, "?"],
  [{ key: "+", shiftKey: true }, false, "Plus"],
  [{ key: "ArrowLeft", shiftKey: true }, false, "Shift+ArrowLeft"],
])("reads %o (Mac: %s) as %s", (press, isMac, shortcut) => {
  expect(shortcutOf({ ...NO_KEY, ...press }, isMac)).toBe(shortcut);
});

it("writes a shortcut as each system does", () => {
  expect(shortcutLabel("Shift+Mod+s", false)).toBe("Ctrl+Shift+S");
  expect(shortcutLabel("Shift", false)).toBe("Shift");
  expect(shortcutLabel("Mod+Enter", true)).toBe("⌘↩");
});
