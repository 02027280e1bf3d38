import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { shownText } from "../sheets/sheet";
import type { Rows } from "../use-rows";
import type { Cursor } from "./use-cursor";

/** A row's number stands in this column, left of the first. */
export const NUMBER_COLUMN = -1;

interface Props {
  readonly rows: Rows;
  readonly cursor: Cursor;
  readonly position: number;
  readonly top: number;
  /** The element id of the cursor's cell. */
  readonly cursorId: string;
  /** Stands in the cursor's cell while that is being edited. */
  readonly editor: ReactNode;
}

export function BodyRow({ rows, cursor, position, top, cursorId, editor }: Props): ReactNode {
  const { columns, noun } = rows.sheet;
  const row = rows.order.at(position);
  const hasCursor = cursor.at.position === position;
  const frame = {
    role: "row",
    "aria-rowindex": position + 2,
    "data-position": position,
    style: { top },
  };

  if (row === undefined) {
    return (
      <div {...frame} className="grid-row grid-new-row">
        <div
          role="gridcell"
          aria-colspan={columns.length + 1}
          data-column={0}
          data-cursor={hasCursor}
          id={hasCursor ? cursorId : undefined}
        >
          <Plus aria-hidden />
          Paste rows here, or press Enter to add a {noun}
        </div>
      </div>
    );
  }

  const isSelected = cursor.selected.has(rows.ids[position]);
  return (
    <div {...frame} className="grid-row" aria-selected={isSelected}>
      <div role="rowheader" className="grid-number" data-column={NUMBER_COLUMN}>
        {position + 1}
      </div>
      {columns.map((column, at) => {
        const isCursor = hasCursor && cursor.at.column === at;
        return (
          <div
            key={column.id}
            role="gridcell"
            id={isCursor ? cursorId : undefined}
            aria-readonly={column.readOnly}
            aria-selected={isSelected && cursor.range.columns.includes(column)}
            data-column={at}
            data-cursor={isCursor}
            data-numeric={column.decimals !== undefined}
            data-derived={column.isDerived?.(row)}
          >
            {(isCursor && editor) || shownText(column, row)}
          </div>
        );
      })}
    </div>
  );
}
