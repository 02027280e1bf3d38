/** The keys of a spreadsheet. The list of shortcuts shows these same tables. */
import type { KeyboardEvent } from "react";
import { shortcutOf } from "../../../base/commands/shortcut";
import type { KeyHelp } from "../../../base/feature";
import type { Rows } from "../use-rows";
import { deleteRows, erase, fillDown, lastCell, selectAll } from "./range-actions";
import type { Cursor, Place } from "./use-cursor";

interface Grid {
  readonly rows: Rows;
  readonly cursor: Cursor;
  readonly pageRows: number;
  /** Starts editing the cursor's cell, over its text if something was typed. */
  readonly edit: (typed?: string) => void;
}

interface GridKey extends KeyHelp {
  /** Other keys that people expect to do the same. They are not shown. */
  readonly otherShortcuts?: readonly string[];
  readonly run: (grid: Grid, shortcut: string) => void;
}

type Step = (from: Place, last: Place, pageRows: number) => Partial<Place>;

function moves(label: string, steps: Readonly<Record<string, Step>>): GridKey {
  const shortcuts = Object.keys(steps);
  return {
    label,
    shortcuts,
    otherShortcuts: shortcuts.map((shortcut) => shortcut.replace(/\w+$/, "Shift+$&")),
    run({ rows, cursor: { at, corner, span }, pageRows }, shortcut) {
      const extending = shortcut.includes("Shift+");
      const from = extending ? corner : at;
      const to = {
        ...from,
        ...steps[shortcut.replace("Shift+", "")](from, lastCell(rows), pageRows),
      };
      span(extending ? at : to, to);
    },
  };
}

const GRID_KEYS: readonly GridKey[] = [
  moves("Move; select with Shift", {
    ArrowLeft: ({ column }) => ({ column: column - 1 }),
    ArrowRight: ({ column }) => ({ column: column + 1 }),
    ArrowUp: ({ position }) => ({ position: position - 1 }),
    ArrowDown: ({ position }) => ({ position: position + 1 }),
  }),
  moves("By a page", {
    PageUp: ({ position }, _, pageRows) => ({ position: position - pageRows }),
    PageDown: ({ position }, last, pageRows) => ({
      position: Math.min(last.position, position + pageRows),
    }),
  }),
  moves("To the top or bottom", {
    "Mod+ArrowUp": () => ({ position: 0 }),
    "Mod+ArrowDown": (_, { position }) => ({ position }),
  }),
  moves("To an end of the row", {
    Home: () => ({ column: 0 }),
    End: (_, { column }) => ({ column }),
    "Mod+ArrowLeft": () => ({ column: 0 }),
    "Mod+ArrowRight": (_, { column }) => ({ column }),
  }),
  moves("To the first or last cell", {
    "Mod+Home": () => ({ position: 0, column: 0 }),
    "Mod+End": (_, last) => last,
  }),
  {
    label: "Select whole rows",
    shortcuts: ["Shift+Space"],
    run: ({ cursor: { at, corner, span } }) =>
      span({ ...at, column: 0 }, { ...corner, column: Infinity }),
  },
  {
    label: "Select all shown",
    shortcuts: ["Mod+A"],
    run: ({ rows, cursor }) => selectAll(rows, cursor),
  },
  {
    label: "Edit the cell",
    shortcuts: ["Enter", "F2"],
    otherShortcuts: ["Shift+Enter"],
    run: ({ edit }) => edit(),
  },
  {
    label: "Copy the top cell down",
    shortcuts: ["Mod+D"],
    run: ({ rows, cursor }) => fillDown(rows, cursor.range),
  },
  {
    label: "Clear cells, or delete whole rows",
    shortcuts: ["Delete"],
    otherShortcuts: ["Backspace"],
    run: ({ rows, cursor }) => erase(rows, cursor),
  },
  {
    label: "Delete rows",
    shortcuts: ["Mod+Delete"],
    otherShortcuts: ["Mod+Backspace"],
    run: ({ rows, cursor }) => deleteRows(rows, cursor.range),
  },
];

/** Where the cursor goes after an entry. With "fill" it stays, and every selected row takes the text. */
export type Ending = "down" | "up" | "right" | "left" | "stay" | "fill" | "cancel";

const EDITOR_KEYS: readonly { label: string; endings: Readonly<Record<string, Ending>> }[] = [
  { label: "Confirm, and go down or up", endings: { Enter: "down", "Shift+Enter": "up" } },
  { label: "Confirm, and go right or left", endings: { Tab: "right", "Shift+Tab": "left" } },
  { label: "Confirm for all selected rows", endings: { "Mod+Enter": "fill" } },
  { label: "Cancel the entry", endings: { Escape: "cancel" } },
];
const ARROW_ENDINGS: Readonly<Record<string, Ending>> = { ArrowDown: "down", ArrowUp: "up" };

const keysOf = ({ shortcuts, otherShortcuts = [] }: GridKey): string[] => [
  ...shortcuts,
  ...otherShortcuts,
];

/** For `data-keys`, which keeps them from the window's commands. */
export const KEYS_OF_GRID = GRID_KEYS.flatMap(keysOf).join(" ");
export const KEYS_OF_EDITOR = EDITOR_KEYS.flatMap(({ endings }) => Object.keys(endings)).join(" ");

export const TABLE_KEYS: readonly KeyHelp[] = [
  ...GRID_KEYS,
  ...EDITOR_KEYS.map(({ label, endings }) => ({ label, shortcuts: Object.keys(endings) })),
];

/** What a key does in the grid. Undefined leaves it to the window. */
export function actionOf(event: KeyboardEvent, grid: Grid): (() => void) | undefined {
  const shortcut = shortcutOf(event) ?? "";
  const listed = GRID_KEYS.find((key) => keysOf(key).includes(shortcut));
  if (listed) return () => listed.run(grid, shortcut);

  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  if (key === "Tab") {
    // At either end of a row, Tab leaves the table.
    const [{ at, span }, last] = [grid.cursor, lastCell(grid.rows)];
    const column = at.column + (shiftKey ? -1 : 1);
    const isInRow = column >= 0 && column <= last.column && at.position <= last.position;
    return isInRow ? () => span({ ...at, column }) : undefined;
  }
  // AltGr, which types letters, reports itself as Ctrl and Alt.
  const isTyped = [...key].length === 1 && (altKey || !(ctrlKey || metaKey));
  return isTyped ? () => grid.edit(key) : undefined;
}

/** How a key ends an entry, if it does. A list of suggestions needs the arrows for itself. */
export function endingOf(event: KeyboardEvent, hasList: boolean): Ending | undefined {
  const shortcut = shortcutOf(event) ?? "";
  const listed = EDITOR_KEYS.find(({ endings }) => shortcut in endings)?.endings[shortcut];
  return listed ?? (hasList ? undefined : ARROW_ENDINGS[shortcut]);
}
