import { useEffect } from "react";
import { editTargets } from "../../../base/commands/edit-target";
import { shortcutLabel } from "../../../base/commands/shortcut";
import { toast } from "../../../base/ui";
import { rangeText } from "../sheets/block";
import type { Rows } from "../use-rows";
import { erase, paste, selectAll } from "./range-actions";
import type { Cursor } from "./use-cursor";

/** Lets the Edit menu and the clipboard act on the selected cells that the filter shows. */
export function useEditTarget(rows: Rows, cursor: Cursor): void {
  useEffect(() => {
    const { range, isWholeRows, selected } = cursor;
    const isShown = selected.has(rows.ids[range.positions[0]]);
    editTargets.table = {
      copy: () => rangeText(range, isWholeRows),
      cut: () => erase(rows, cursor),
      paste: (text) =>
        text === null
          ? toast(`The browser keeps the clipboard from the menu. Press ${shortcutLabel("Mod+V")}.`)
          : paste(rows, range, text),
      erase: () => (isShown ? erase(rows, cursor) : toast("The table shows no selected row.")),
      selectAll: () => selectAll(rows, cursor),
    };
    return () => void delete editTargets.table;
  });
}
