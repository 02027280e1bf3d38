/** The keys of a spreadsheet. */
import type { KeyboardEvent } from "react";
import type { Rows } from "../use-rows";
import { clearCells, deleteRows, fillDown } from "./range-actions";
import type { Cursor, Place } from "./use-cursor";

interface Grid {
  readonly rows: Rows;
  readonly cursor: Cursor;
  readonly pageRows: number;
  /** Starts editing the cursor's cell, over its text if something was typed. */
  readonly edit: (typed?: string) => void;
}

function destination(
  key: string,
  toEdge: boolean,
  from: Place,
  { rows, pageRows }: Grid,
): Place | undefined {
  const { position, column } = from;
  const [lastRow, lastColumn] = [rows.ids.length - 1, rows.sheet.columns.length - 1];
  switch (key) {
    case "ArrowUp":
      return { position: toEdge ? 0 : position - 1, column };
    case "ArrowDown":
      return { position: toEdge ? lastRow : position + 1, column };
    case "ArrowLeft":
      return { position, column: toEdge ? 0 : column - 1 };
    case "ArrowRight":
      return { position, column: toEdge ? lastColumn : column + 1 };
    case "PageUp":
      return { position: position - pageRows, column };
    case "PageDown":
      return { position: Math.min(lastRow, position + pageRows), column };
    case "Home":
      return { position: toEdge ? 0 : position, column: 0 };
    case "End":
      return { position: toEdge ? lastRow : position, column: lastColumn };
    default:
      return undefined;
  }
}

/** What a key does in the grid. Undefined leaves it to the window. */
export function actionOf(event: KeyboardEvent, grid: Grid): (() => void) | undefined {
  const { key, shiftKey, altKey } = event;
  const { rows, cursor, edit } = grid;
  const { at, corner, range, span } = cursor;
  const lastColumn = rows.sheet.columns.length - 1;
  // AltGr, which types letters, reports itself as Ctrl and Alt.
  const isMod = (event.ctrlKey || event.metaKey) && !altKey;

  const to = destination(key, isMod, shiftKey ? corner : at, grid);
  if (to) return () => (shiftKey ? span(at, to) : span(to));
  if (key === "Tab") {
    // At either end of a row, Tab leaves the table.
    const column = at.column + (shiftKey ? -1 : 1);
    const isInRow = column >= 0 && column <= lastColumn && at.position < rows.ids.length;
    return isInRow ? () => span({ ...at, column }) : undefined;
  }
  if (key === "Delete" || key === "Backspace") {
    return () => (isMod || cursor.isWholeRows ? deleteRows : clearCells)(rows, range);
  }
  if (key === " " && shiftKey)
    return () => span({ ...at, column: 0 }, { ...corner, column: lastColumn });
  if (isMod) {
    const lastCell = { position: rows.ids.length - 1, column: lastColumn };
    if (key.toLowerCase() === "a") return () => span({ position: 0, column: 0 }, lastCell);
    return key.toLowerCase() === "d" ? () => fillDown(rows, range) : undefined;
  }
  if (key === "Enter" || key === "F2") return () => edit();
  return [...key].length === 1 ? () => edit(key) : undefined;
}

/** These must reach the browser, which answers with a clipboard event, and not the map's commands. */
export function isClipboardKey({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return (ctrlKey || metaKey) && /^[cvx]$/i.test(key);
}
