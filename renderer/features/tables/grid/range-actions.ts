/** What can be done to the selected cells. Each is one undo step, or throws and changes nothing. */
import { hasHeadings, pastedCells } from "../../../../src/formats/tables/pasted-rows";
import { removeItems } from "../../../../src/network/edits";
import { counted } from "../../../../src/text/words";
import { toast } from "../../../base/ui";
import { previewRows } from "../../../state/import-store";
import { currentNetwork, editNetwork } from "../../../state/project";
import { select } from "../../../state/selection";
import { fillEntries, pasteEntries, type Range, underOwnHeading } from "../sheets/block";
import { cellText } from "../sheets/sheet";
import type { Rows } from "../use-rows";
import type { Cursor, Place } from "./use-cursor";

const isOnNewRow = ({ positions, order }: Range): boolean => positions[0] === order.length;

export const lastCell = ({ ids, sheet }: Rows): Place => ({
  position: ids.length - 1,
  column: sheet.columns.length - 1,
});

export function selectAll(rows: Rows, cursor: Cursor): void {
  cursor.span({ position: 0, column: 0 }, lastCell(rows));
}

export function erase(rows: Rows, { isWholeRows, range }: Cursor): void {
  (isWholeRows ? deleteRows : clearCells)(rows, range);
}

function clearCells(rows: Rows, range: Range): void {
  if (!isOnNewRow(range))
    rows.write(
      "Clear Cells",
      fillEntries(range, () => ""),
    );
}

export function fillDown(rows: Rows, range: Range): void {
  if (isOnNewRow(range)) return;
  const top = range.order[range.positions[0]];
  rows.write(
    "Fill Down",
    fillEntries(range, (column) => cellText(column, top)),
  );
}

/** Whole rows may be in any order, and so may their columns, so they go through the import preview. */
export function paste(rows: Rows, range: Range, text: string): void {
  if (text === "") return;
  const network = currentNetwork();
  const block = pastedCells(text, network);
  const startsRows = range.columns[0] === rows.sheet.columns[0] || !text.includes("\t");
  const isRows = startsRows && block.some((cells) => cells.length > 1);
  if (isRows || hasHeadings(block, network.sites)) return previewRows(block);
  const entries = pasteEntries(...underOwnHeading(range, block));
  select({ [rows.sheet.kind]: rows.write("Paste", entries) });
  const added = entries.filter(({ row }) => row === null).length;
  if (added > 0) toast(`Added ${counted(added, rows.sheet.noun)}.`);
}

export function deleteRows({ sheet, ids }: Rows, range: Range): void {
  if (isOnNewRow(range)) return;
  const before = currentNetwork();
  const after = removeItems(before, {
    [sheet.kind]: range.positions.map((position) => ids[position]),
  });
  if (after === before) {
    return toast(
      "A generated link cannot be deleted. Make its status forbidden to keep it out of designs.",
    );
  }
  editNetwork(sheet.kind === "sites" ? "Delete Sites" : "Delete Links", () => after);
  const lostLinks = before.links.length - after.links.length;
  if (sheet.kind === "sites" && lostLinks > 0) {
    toast(`Deleted ${counted(range.positions.length, "site")} and ${counted(lostLinks, "link")}.`);
  }
}
