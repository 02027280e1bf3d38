import { ArrowDown, ArrowUp } from "lucide-react";
import type { PointerEvent, ReactNode } from "react";
import { nextSorting } from "../sheets/row-order";
import type { Sheet } from "../sheets/sheet";
import { changeView, useTables } from "../tables-store";

const LEAST_WIDTH = 56;

export function HeaderRow({ sheet: { kind, columns } }: { sheet: Sheet }): ReactNode {
  const sorting = useTables((tables) => tables[kind].sorting);
  const widths = useTables((tables) => tables[kind].widths);
  const setWidth = (id: string, width?: number): void =>
    changeView(kind, { widths: { ...widths, [id]: width } });

  function resize(id: string, { currentTarget: handle, pointerId, clientX }: PointerEvent): void {
    const left = handle.parentElement?.getBoundingClientRect().left ?? 0;
    if (handle.hasPointerCapture(pointerId)) setWidth(id, Math.max(LEAST_WIDTH, clientX - left));
  }

  return (
    <div role="row" aria-rowindex={1} className="grid-row grid-head">
      <div role="columnheader" className="grid-number">
        <span className="visually-hidden">Row</span>
      </div>
      {columns.map(({ id, label, decimals }) => {
        const sorted = sorting.find((each) => each.id === id);
        return (
          <div
            key={id}
            role="columnheader"
            aria-sort={sorted && (sorted.desc ? "descending" : "ascending")}
            data-numeric={decimals !== undefined}
          >
            <button
              type="button"
              onClick={({ shiftKey }) =>
                changeView(kind, { sorting: nextSorting(sorting, id, shiftKey) })
              }
            >
              <span className="truncate">{label}</span>
              {sorted && (sorted.desc ? <ArrowDown aria-hidden /> : <ArrowUp aria-hidden />)}
            </button>
            <div
              className="grid-resizer"
              onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
              onPointerMove={(event) => resize(id, event)}
              onDoubleClick={() => setWidth(id)}
            />
          </div>
        );
      })}
    </div>
  );
}
