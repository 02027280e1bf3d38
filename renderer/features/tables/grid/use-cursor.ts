/** The selected cells: the rows of the shared selection, in the columns between cursor and corner. */
import { useMemo } from "react";
import { select, useSelection } from "../../../state/selection";
import type { Range } from "../sheets/block";
import { type Cell, changeView, useTables } from "../tables-store";
import type { Rows } from "../use-rows";

export type Place = Pick<Cell, "position" | "column">;

export interface Cursor {
  readonly at: Place;
  readonly corner: Place;
  readonly selected: ReadonlySet<string>;
  readonly range: Range;
  readonly isWholeRows: boolean;
  /** Selects the cells between two places, which may be out of bounds. */
  readonly span: (at: Place, corner?: Place) => void;
  /** Moves on after an entry. A step along the row leaves its id alone, which the entry may have changed. */
  readonly step: (rows: number, columns: number) => void;
  /** Adds a row to the selection, or takes it out. */
  readonly toggle: (position: number) => void;
}

const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, value));

export function useCursor({ sheet, order, ids }: Rows): Cursor {
  const { kind, columns } = sheet;
  const view = useTables((tables) => tables[kind]);
  const selected = useSelection((selection) => selection[kind]);
  const positionOf = useMemo(() => new Map(ids.map((id, position) => [id, position])), [ids]);
  const selectedPositions = useMemo(
    () => [...selected].flatMap((id) => positionOf.get(id) ?? []).sort((a, b) => a - b),
    [positionOf, selected],
  );

  const within = ({ position, column }: Place): Place => ({
    position: clamp(position, ids.length),
    column: clamp(column, columns.length - 1),
  });

  /** A cell follows its row, unless the map has selected other rows: then it goes to the first of those. */
  function placeOf({ id, position, column }: Cell): Place {
    const own = id === null ? position : (positionOf.get(id) ?? position);
    const isLeftBehind = selectedPositions.length > 0 && !selected.has(ids[own]);
    return within({ position: isLeftBehind ? selectedPositions[0] : own, column });
  }

  const cellAt = (place: Place): Cell => ({ ...place, id: ids[place.position] ?? null });
  const [at, corner] = [placeOf(view.cursor), placeOf(view.corner)];
  const isOnNewRow = at.position === ids.length;
  const [left, right] = isOnNewRow ? [0, 0] : [at.column, corner.column].sort((a, b) => a - b);
  const positions = selectedPositions.length > 0 ? selectedPositions : [at.position];

  function span(from: Place, to = from): void {
    const [cursor, opposite] = [cellAt(within(from)), cellAt(within(to))];
    const [top, bottom] = [cursor.position, opposite.position].sort((a, b) => a - b);
    changeView(kind, { cursor, corner: opposite });
    select({ [kind]: ids.slice(top, bottom + 1) });
  }

  return {
    at,
    corner,
    selected,
    range: { sheet, order, positions, columns: columns.slice(left, right + 1) },
    isWholeRows: right - left + 1 === columns.length,
    span,
    step(down, across) {
      const to = within({ position: at.position + down, column: at.column + across });
      if (to.position !== at.position) return span(to);
      const cell = { ...to, id: null };
      changeView(kind, { cursor: cell, corner: cell });
    },
    toggle(position) {
      if (position >= ids.length) return;
      const next = new Set(selected);
      if (!next.delete(ids[position])) next.add(ids[position]);
      changeView(kind, { corner: cellAt({ position, column: corner.column }) });
      select({ [kind]: next });
    },
  };
}
