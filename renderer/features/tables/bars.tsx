import { LocateFixed, Pencil, Plus, Search, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { counted, formatNumber } from "../../../src/text/words";
import { Button, Checkbox, IconButton } from "../../base/ui";
import type { Sheet } from "./sheets/sheet";
import { changeView, useTables } from "./tables-store";
import type { Rows } from "./use-rows";

interface Props {
  readonly sheet: Sheet;
  readonly hasSelection: boolean;
  readonly onAdd: () => void;
  readonly onEdit: () => void;
  readonly onDelete: () => void;
  readonly onShowOnMap: () => void;
}

export function Toolbar({
  sheet,
  hasSelection,
  onAdd,
  onEdit,
  onDelete,
  onShowOnMap,
}: Props): ReactNode {
  const { kind, noun, columns } = sheet;
  const { filter, designOnly } = useTables((tables) => tables[kind]);
  return (
    <div className="tables-toolbar">
      {columns.some(({ id }) => id === "design") && (
        <Checkbox
          label="Design only"
          checked={designOnly}
          onChange={(checked) => changeView(kind, { designOnly: checked })}
        />
      )}
      <div className="input-box tables-filter">
        <Search aria-hidden />
        <input
          type="search"
          aria-label={`Filter ${kind}`}
          placeholder="Filter"
          spellCheck={false}
          value={filter}
          onChange={(event) => changeView(kind, { filter: event.target.value })}
        />
      </div>
      <Button size="small" variant="ghost" icon={Plus} onClick={onAdd}>
        Add {noun}
      </Button>
      <Button size="small" variant="ghost" icon={Pencil} disabled={!hasSelection} onClick={onEdit}>
        Edit rows
      </Button>
      <IconButton
        size="small"
        icon={LocateFixed}
        label="Show rows on the map"
        disabled={!hasSelection}
        onClick={onShowOnMap}
      />
      <IconButton
        size="small"
        icon={Trash2}
        label="Delete rows"
        shortcut="Mod+Delete"
        disabled={!hasSelection}
        onClick={onDelete}
      />
    </div>
  );
}

interface StatusProps {
  readonly rows: Rows;
  readonly selectedCount: number;
  /** What the cursor's column takes. */
  readonly hint: string;
}

export function StatusBar({ rows: { sheet, order }, selectedCount, hint }: StatusProps): ReactNode {
  const problem = useTables((tables) => tables.problem);
  if (problem) {
    return (
      <p className="tables-status" data-tone="danger" role="alert">
        {problem}
      </p>
    );
  }
  return (
    <div className="tables-status">
      <span role="status">
        {order.length < sheet.ids.length && `${formatNumber(order.length)} of `}
        {counted(sheet.ids.length, sheet.noun)}
        {selectedCount > 0 && `, ${formatNumber(selectedCount)} selected`}
      </span>
      <span className="truncate">{selectedCount > 0 && hint}</span>
    </div>
  );
}
