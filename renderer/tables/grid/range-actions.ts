/** What can be done to the selected cells. Each is one undo step, or throws and changes nothing. */
import { pastedFile } from "../../../src/formats";
import { splitCells } from "../../../src/formats/tables/delimited";
import { removeItems } from "../../../src/network/edits";
import { counted } from "../../../src/network/words";
import { previewImport } from "../../import/import-store";
import { currentNetwork, editNetwork } from "../../store/project";
import { select } from "../../store/selection";
import { toast } from "../../ui";
import { fillEntries, hasHeadings, pasteEntries, type Range } from "../sheets/block";
import { cellText } from "../sheets/sheet";
import type { Rows } from "../use-rows";

const isOnNewRow = ({ positions, order }: Range): boolean => positions[0] === order.length;

export function clearCells(rows: Rows, range: Range): void {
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

/** Rows under headings say for themselves where they belong, so they go through the import preview. */
export function paste(rows: Rows, range: Range, text: string): void {
  if (text === "") return;
  const block = splitCells(text);
  if (hasHeadings(block, currentNetwork().sites)) return previewImport([pastedFile(text)], "add");
  const entries = pasteEntries(range, block);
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
