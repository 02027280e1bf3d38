/** Is 1.234 about one or about a thousand? The rest of the file usually tells. */
import { isCurrency, markShownBy, parseQuantity, type DecimalMark } from "../../text/numbers";
import type { Field } from "./fields";
import type { Table } from "./find-tables";

export interface Verdict {
  readonly mark: DecimalMark;
  /** Otherwise it is only likely, and the planner is told. */
  readonly certain: boolean;
}

const NUMERIC = new Set<Field | null>(["cost", "length", "x", "y", "lat", "lon"]);

const textsIn = (table: Table, isWanted: (column: number) => boolean): string[] =>
  table.rows.flatMap((row) =>
    row.cells.filter(
      (cell, column): cell is string => typeof cell === "string" && isWanted(column),
    ),
  );

const proven = (shown: readonly ReturnType<typeof markShownBy>[]): DecimalMark[] =>
  [...new Set(shown)].filter((mark) => mark === "." || mark === ",");

/** The numbers of a matrix are judged as one column. Undefined where nothing settles it. */
export function judgeDecimalMark(
  table: Table,
  column: number,
  allTables: readonly Table[],
): Verdict | undefined {
  const texts = textsIn(table, (other) =>
    table.kind === "matrix" ? table.headings[other] !== "" : other === column,
  );
  const showings = texts.map(markShownBy);
  const shown = proven(showings);
  if (shown.length > 0) return shown.length === 1 ? { mark: shown[0], certain: true } : undefined;

  const doubtful = texts.filter((_, index) => showings[index] === "either");
  const digits = doubtful.map((text) => /\d([.,])\d{3}/.exec(text) ?? []);
  const [written, another] = new Set(digits.map(([, mark]) => mark));
  if (another !== undefined) return undefined;
  const asThousands: Verdict = { mark: written === "." ? "," : ".", certain: false };
  const { delimiter } = table.sheet;

  // Prices do not have three decimals.
  if (isCurrency(parseQuantity(doubtful[0], ".")?.unit ?? "")) return asThousands;
  const elsewhere = proven(
    allTables
      .flatMap((other) => textsIn(other, (at) => NUMERIC.has(other.fields[at])))
      .map(markShownBy),
  );
  // Where commas part the cells, the decimal mark is a point.
  if (delimiter === "," && !elsewhere.includes(",")) return { mark: ".", certain: written === "." };
  // No number format shows both 950 and 1.200 unless it groups thousands.
  const hasWhole = texts.some((text) => /^[1-9]\d{0,2}$/.test(text));
  if (hasWhole && digits.some(([text]) => text?.endsWith("0"))) return asThousands;
  if (elsewhere.length === 1) return { mark: elsewhere[0], certain: false };
  return written === "." && delimiter !== ";" ? { mark: ".", certain: false } : undefined;
}
