/** Sites or links as rows and columns. A sheet knows nothing of the screen. */
import type { Field } from "../../../../src/formats/tables/fields";
import type { Network } from "../../../../src/network/model";
import type { PricedLink } from "../../../../src/network/result";
import { writtenNumber } from "../../../../src/text/typed";
import { formatNumber } from "../../../../src/text/words";

export type SheetKind = "sites" | "links";
export type ColumnId = Field | "design";
export type Value = string | number | undefined;

/** Its functions take a row's place in `Sheet.ids`. */
export interface Column {
  readonly id: ColumnId;
  readonly label: string;
  readonly width: number;
  /** The most decimals shown. Only a column of numbers has it. */
  readonly decimals?: number;
  readonly readOnly?: boolean;
  /** What the column takes, for the line under the table. */
  readonly hint: string;
  readonly value: (row: number) => Value;
  /** The value is worked out, and not the row's own. */
  readonly isDerived?: (row: number) => boolean;
  readonly suggestions?: () => readonly string[];
}

/** What was typed or pasted into one row. */
export interface Entry {
  /** Null adds a row. */
  readonly row: number | null;
  /** As the planner sees it, for messages. */
  readonly rowNumber: number;
  readonly cells: ReadonlyMap<ColumnId, string>;
}

export interface Written {
  readonly network: Network;
  /** The id that each entry's row has now. */
  readonly ids: readonly string[];
  /** What the planner should know of how the cells were read. */
  readonly notes: readonly string[];
}

export interface Sheet {
  readonly kind: SheetKind;
  readonly noun: "site" | "link";
  readonly ids: readonly string[];
  readonly columns: readonly Column[];
  /** The ids of the sites that a row stands for on the map. */
  readonly sitesOf: (row: number) => readonly string[];
  /** All of the entries, or else an InputError that names every bad cell. New rows take no id of `solved`. */
  readonly write: (entries: readonly Entry[], solved?: readonly Network[]) => Written;
}

/** The design that the tables show, which may be that of inputs since changed. */
export interface ShownDesign {
  readonly links: readonly PricedLink[];
  readonly isCurrent: boolean;
}

export const OUT_OF_DATE_HINT = "This design is out of date: the inputs have changed. Solve again.";

/** In full, as it is edited and copied. */
export function cellText({ id, value }: Column, row: number): string {
  const held = value(row) ?? "";
  // No angle is in the thousands, so none is in doubt.
  return typeof held === "string" || id === "lat" || id === "lon"
    ? String(held)
    : writtenNumber(held);
}

export function shownText({ value, decimals }: Column, row: number): string {
  const shown = value(row) ?? "";
  return typeof shown === "number" ? formatNumber(shown, decimals) : shown;
}
