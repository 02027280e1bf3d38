import { type RefObject, useEffect, useEffectEvent } from "react";
import { reportError } from "../../ui";
import { rangeText } from "../sheets/block";
import type { Rows } from "../use-rows";
import { clearCells, paste } from "./range-actions";
import type { Cursor } from "./use-cursor";

const ACTIONS = ["copy", "cut", "paste"] as const;

/** Listens on the document, since a browser aims these events at the text selection, not the focus. */
export function useClipboard(
  grid: RefObject<HTMLElement | null>,
  rows: Rows,
  cursor: Cursor,
): void {
  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    const { clipboardData, type } = event;
    if (document.activeElement !== grid.current || !clipboardData) return;
    event.preventDefault();
    const { range, isWholeRows } = cursor;
    try {
      if (type === "paste") return paste(rows, range, clipboardData.getData("text/plain"));
      clipboardData.setData("text/plain", rangeText(range, isWholeRows));
      if (type === "cut" && !isWholeRows) clearCells(rows, range);
    } catch (error) {
      reportError(error);
    }
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const action of ACTIONS)
      document.addEventListener(action, (event) => onClipboard(event), options);
    return () => listening.abort();
  }, []);
}
