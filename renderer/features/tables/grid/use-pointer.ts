import { type HTMLAttributes, type MouseEvent, useRef } from "react";
import { NUMBER_COLUMN } from "./body-row";
import type { Cursor, Place } from "./use-cursor";

function placeUnder({ target }: MouseEvent): Place | null {
  if (!(target instanceof Element) || target.matches("input")) return null;
  const column = target.closest<HTMLElement>("[data-column]")?.dataset.column;
  const position = target.closest<HTMLElement>("[data-position]")?.dataset.position;
  return column && position ? { position: Number(position), column: Number(column) } : null;
}

interface Actions {
  readonly onEdit: () => void;
  readonly onShowOnMap: () => void;
}

/** Click, drag, Shift-click and Mod-click select cells; on the row numbers, whole rows. */
export function usePointer(
  cursor: Cursor,
  { onEdit, onShowOnMap }: Actions,
): HTMLAttributes<HTMLElement> {
  const dragStart = useRef<Place | null>(null);

  function span(from: Place, to: Place): void {
    if (from.column !== NUMBER_COLUMN) return cursor.span(from, to);
    cursor.span({ ...from, column: 0 }, { ...to, column: Infinity });
  }

  return {
    onMouseDown(event) {
      const place = event.button === 0 ? placeUnder(event) : null;
      dragStart.current = null;
      if (!place) return;
      // The focus moves first, so that an open entry is committed to the row that it was made in.
      event.currentTarget.focus({ preventScroll: true });
      if (event.ctrlKey || event.metaKey) return cursor.toggle(place.position);
      const column = place.column === NUMBER_COLUMN ? NUMBER_COLUMN : cursor.at.column;
      dragStart.current = event.shiftKey ? { position: cursor.at.position, column } : place;
      span(dragStart.current, place);
    },
    onMouseOver(event) {
      if (event.buttons !== 1) dragStart.current = null;
      const place = placeUnder(event);
      if (place && dragStart.current) span(dragStart.current, place);
    },
    onDoubleClick(event) {
      const place = placeUnder(event);
      if (place) (place.column === NUMBER_COLUMN ? onShowOnMap : onEdit)();
    },
  };
}
