import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import type { Column } from "../sheets/sheet";
import type { GridHeader } from "./use-headers";

const SORT_NAMES = { asc: "ascending", desc: "descending" } as const;

interface Props {
  readonly columns: readonly Column[];
  readonly headers: readonly GridHeader[];
}

export function HeaderRow({ columns, headers }: Props): ReactNode {
  return (
    <div role="row" aria-rowindex={1} className="grid-row grid-head">
      <div role="columnheader" className="grid-number">
        <span className="visually-hidden">Row</span>
      </div>
      {headers.map((header, at) => {
        const sorted = header.column.getIsSorted();
        return (
          <div
            key={header.id}
            role="columnheader"
            aria-sort={sorted ? SORT_NAMES[sorted] : undefined}
            data-numeric={columns[at].decimals !== undefined}
          >
            <button type="button" onClick={header.column.getToggleSortingHandler()}>
              <span className="truncate">{columns[at].label}</span>
              {sorted && (sorted === "asc" ? <ArrowUp aria-hidden /> : <ArrowDown aria-hidden />)}
            </button>
            <div
              className="grid-resizer"
              onMouseDown={header.getResizeHandler()}
              onDoubleClick={() => header.column.resetSize()}
            />
          </div>
        );
      })}
    </div>
  );
}
