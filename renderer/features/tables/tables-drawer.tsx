import { type ReactNode, useRef, useState } from "react";
import { addSites, newSite } from "../../../src/network/edits";
import { projectionOf } from "../../../src/picture/projection";
import { type Option, reportError, Tabs } from "../../base/ui";
import { focusOn } from "../../state/map";
import { currentNetwork, currentSolvedNetworks, editNetwork } from "../../state/project";
import { select } from "../../state/selection";
import { StatusBar, Toolbar } from "./bars";
import { AddLinkDialog, EditRowsDialog } from "./entry-dialog";
import { Grid } from "./grid/grid";
import { deleteRows } from "./grid/range-actions";
import { useCursor } from "./grid/use-cursor";
import type { SheetKind } from "./sheets/sheet";
import { showTable, useTables, changeView } from "./tables-store";
import { useRows } from "./use-rows";
import "./tables.css";

const NAME_CELL = { id: null, position: 0, column: 1 };

/** The new site stands amid the others, marked as an estimate until it is given a position. */
function addSite(): void {
  const network = currentNetwork();
  const site = newSite(network, projectionOf(network).centre, currentSolvedNetworks());
  editNetwork("Add Site", () =>
    addSites(network, [site.position ? { ...site, estimated: true } : site]),
  );
  changeView("sites", { filter: "", designOnly: false, cursor: NAME_CELL, corner: NAME_CELL });
  select({ sites: [site.id] });
}

const LABELS: Readonly<Record<SheetKind, string>> = { sites: "Sites", links: "Links" };
const TABS: readonly Option<SheetKind>[] = [
  { value: "sites", label: LABELS.sites },
  { value: "links", label: LABELS.links },
];

export function TablesDrawer(): ReactNode {
  const kind = useTables(({ shown }) => shown);
  const rows = useRows(kind);
  const cursor = useCursor(rows);
  const grid = useRef<HTMLDivElement>(null);
  const [dialog, setDialog] = useState<"addLink" | "editRows" | null>(null);
  const { sheet, order, ids } = rows;
  const { range } = cursor;
  const selectedCount = cursor.selected.has(ids[range.positions[0]]) ? range.positions.length : 0;

  /** The focus goes to the table first, so that typing, or a dialog that closes, carries on there. */
  const inGrid = (action: () => void) => (): void => {
    grid.current?.focus();
    try {
      action();
    } catch (error) {
      reportError(error);
    }
  };
  const onAdd = inGrid(kind === "sites" ? addSite : () => setDialog("addLink"));
  const onEdit = inGrid(() => setDialog("editRows"));
  const onDelete = inGrid(() => deleteRows(rows, range));
  const onShowOnMap = (): void =>
    focusOn(range.positions.flatMap((position) => sheet.sitesOf(order[position])));
  const closeDialog = (): void => setDialog(null);

  return (
    <Tabs
      label="Tables"
      value={kind}
      options={TABS}
      onChange={showTable}
      actions={
        <Toolbar
          hasSelection={selectedCount > 0}
          {...{ sheet, onAdd, onEdit, onDelete, onShowOnMap }}
        />
      }
    >
      <Grid key={kind} ref={grid} label={LABELS[kind]} {...{ rows, cursor, onAdd, onShowOnMap }} />
      <StatusBar
        rows={rows}
        selectedCount={selectedCount}
        hint={sheet.columns[cursor.at.column].hint}
      />
      {dialog === "addLink" && <AddLinkDialog rows={rows} onClose={closeDialog} />}
      {dialog === "editRows" && <EditRowsDialog rows={rows} range={range} onClose={closeDialog} />}
    </Tabs>
  );
}
