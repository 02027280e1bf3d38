import type { ReactNode } from "react";
import { counted, formatNumber } from "../../src/text/words";
import { useTables } from "./tables-store";
import type { Rows } from "./use-rows";

interface Props {
  readonly rows: Rows;
  readonly selectedCount: number;
  /** What the cursor's column takes. */
  readonly hint: string;
}

export function StatusBar({ rows: { sheet, order }, selectedCount, hint }: Props): ReactNode {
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
