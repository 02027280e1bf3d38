/** How each table was understood, for the import preview to show and the planner to correct. Plain data. */
import type { DecimalMark } from "../../text/numbers";
import type { Field } from "./fields";

export type TableKind = "sites" | "links" | "matrix" | "ignored";

export interface ColumnMapping {
  readonly heading: string;
  /** Null where the column is not read, and in a matrix. */
  readonly field: Field | null;
}

/** A word in a column of statuses or of paths, such as "Leased" or "Core". */
export interface WordedValue {
  readonly column: number;
  readonly word: string;
  /** A status or a number. Empty for none, and null where it is not known. */
  readonly meaning: string | null;
}

export interface TableMapping {
  /** The file, then the sheet or first row where it holds several tables. It keys the table's choice. */
  readonly key: string;
  readonly kind: TableKind;
  readonly columns: readonly ColumnMapping[];
  readonly values: readonly WordedValue[];
  readonly rowCount: number;
  /** The first few rows, a cell for each column. */
  readonly sample: readonly (readonly string[])[];
}

/** What is left out is detected. */
export interface TableChoice {
  readonly kind?: TableKind;
  /** One for each column. */
  readonly fields?: readonly (Field | null)[];
  readonly decimalMark?: DecimalMark;
  /** By `WordedValue.word`. */
  readonly meanings?: ReadonlyMap<string, string>;
}

export interface TableChoices {
  /** By `TableMapping.key`. */
  readonly tables?: ReadonlyMap<string, TableChoice>;
  /** For every table that has no choice of its own. */
  readonly decimalMark?: DecimalMark;
  /** The heading, or the attribute, that gives the sites' weights. */
  readonly weightColumn?: string;
}
