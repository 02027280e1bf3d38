import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { pastedCells } from "../../../../src/formats/tables/pasted-rows";
import { reportError } from "../../../base/ui";
import { currentNetwork } from "../../../state/project";
import { fillEntries } from "../sheets/block";
import { useTables } from "../tables-store";
import type { Rows } from "../use-rows";
import { BodyRow } from "./body-row";
import { CellEditor } from "./cell-editor";
import { HeaderRow } from "./header-row";
import { actionOf, type Ending, KEYS_OF_GRID } from "./keys";
import { paste } from "./range-actions";
import type { Cursor } from "./use-cursor";
import { useEditTarget } from "./use-edit-target";
import { usePointer } from "./use-pointer";
import { useScrolling } from "./use-scrolling";
import "./grid.css";

const ROW_HEIGHT = 26;
const STEPS: Partial<Record<Ending, readonly [rows: number, columns: number]>> = {
  down: [1, 0],
  up: [-1, 0],
  right: [0, 1],
  left: [0, -1],
};

interface Props {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly label: string;
  readonly rows: Rows;
  readonly cursor: Cursor;
  readonly onAdd: () => void;
  readonly onShowOnMap: () => void;
}

export function Grid({ ref, label, rows, cursor, onAdd, onShowOnMap }: Props): ReactNode {
  const { sheet, order, ids } = rows;
  const { at } = cursor;
  const column = sheet.columns[at.column];
  const cursorId = useId();
  const widths = useTables((tables) => tables[sheet.kind].widths);
  const [editing, setEditing] = useState<{ id: string; typed?: string } | null>(null);
  if (editing && editing.id !== ids[at.position]) setEditing(null);

  const virtualizer = useVirtualizer({
    count: order.length + 1,
    getScrollElement: () => ref.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 6,
    // The cursor's row stays, wherever the table is scrolled: it may hold an entry half typed.
    rangeExtractor: (range) =>
      [...new Set(defaultRangeExtractor(range)).add(at.position)].sort((a, b) => a - b),
  });

  function edit(typed?: string): void {
    const isOnNewRow = at.position === order.length;
    if (isOnNewRow && typed === undefined) onAdd();
    if (!isOnNewRow && !column.readOnly) setEditing({ id: ids[at.position], typed });
  }

  function commit(text: string, ending: Ending): void {
    const positions = ending === "fill" ? cursor.range.positions : [at.position];
    rows.write(
      `Edit ${column.label}`,
      fillEntries({ sheet, order, positions, columns: [column] }, () => text),
    );
  }

  function closeEditor(ending: Ending): void {
    setEditing(null);

    const step = STEPS[ending];
    if (step) cursor.step(...step);
  }

  function pasteRows(text: string): boolean {
    if (pastedCells(text, currentNetwork()).flat().length < 2) return false;
    try {
      paste(rows, cursor.range, text);
    } catch (error) {
      reportError(error);
    }
    return true;
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.target !== event.currentTarget) return;
    const pageRows = Math.max(1, Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 1);
    const action = actionOf(event, { rows, cursor, pageRows, edit });
    if (!action) return;
    event.preventDefault();
    try {
      action();
    } catch (error) {
      reportError(error);
    }
  }

  // The field of an entry takes the focus with it when it goes, however the entry ended.
  const hadEditor = useRef(false);
  useLayoutEffect(() => {
    const isFocusLost = hadEditor.current && document.activeElement === document.body;
    if (isFocusLost) ref.current?.focus({ preventScroll: true });
    hadEditor.current = editing !== null;
  }, [ref, editing]);

  const pointer = usePointer(cursor, { onEdit: edit, onShowOnMap });
  useEditTarget(rows, cursor);
  useScrolling(ref, rows, cursor, (position) => virtualizer.scrollToIndex(position));

  const editor = editing && (
    <CellEditor
      column={column}
      row={order[at.position]}
      rowNumber={at.position + 1}
      typed={editing.typed}
      onPasteRows={pasteRows}
      onCommit={commit}
      onClose={closeEditor}
    />
  );
  const layout = {
    "--row-height": `${ROW_HEIGHT}px`,
    "--number-width": `calc(${String(order.length).length}ch + 22px)`,
    "--widths": sheet.columns.map(({ id, width }) => `${widths[id] ?? width}px`).join(" "),
    height: virtualizer.getTotalSize(),
  } as CSSProperties;

  return (
    <div
      ref={ref}
      className="grid"
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={order.length + 2}
      aria-multiselectable
      aria-activedescendant={cursorId}
      data-keys={KEYS_OF_GRID}
      onKeyDown={onKeyDown}
      {...pointer}
    >
      <div className="grid-rows" role="rowgroup" style={layout}>
        <HeaderRow sheet={sheet} />
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <BodyRow
            key={index}
            position={index}
            top={start}
            {...{ rows, cursor, cursorId, editor }}
          />
        ))}
      </div>
    </div>
  );
}
