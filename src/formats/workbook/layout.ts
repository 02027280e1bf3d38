/** How our workbooks look. */
import writeXlsxFile, { type CellObject, type Row, type Sheet } from "write-excel-file/universal";
import type { CostRule } from "../../network/model";
import { FIELD_LABELS, type Field } from "../tables/fields";
import type { Cell } from "../tables/sheet";
import { isCurrency } from "../../text/numbers";
import type { Column } from "../writers/table-columns";
import { escaped } from "./escapes";
import { PRINTING } from "./printing";

export type BookSheet = Sheet<Blob>;

export interface Units extends Pick<CostRule, "currency"> {
  readonly length: string;
}

const INK = "#1F3A5F";
const RULE = "#D9DEE5";
const WIDTHS = { least: 10, most: 50 };

/** Typed as text, so that =1+1 is no formula and 007 keeps its zeros, even when it is edited. */
export const textCell = (text: string, style: CellObject = {}): CellObject => ({
  value: escaped(text),
  type: String,
  format: "@",
  ...style,
});

export const amountFormat = (values: readonly (Cell | undefined)[]): string =>
  values.every((value) => value === undefined || Number.isInteger(value)) ? "#,##0" : "#,##0.00";

export const titleRow = (title: string): Row => [
  textCell(title, { fontSize: 16, fontWeight: "bold", textColor: INK, height: 28 }),
];

export const headingCell = (heading: string): CellObject =>
  textCell(heading, { fontWeight: "bold", textColor: "#FFFFFF", backgroundColor: INK });

export const ruled: CellObject = {
  bottomBorderStyle: "thin",
  bottomBorderColor: RULE,
  alignVertical: "top",
};

export function tableSheet(name: string, columns: readonly Column[], units: Units): BookSheet {
  const laidOut = columns.map(({ field, cells }) => {
    const heading = headingOf(field, units);
    const isNumeric = cells.some((cell) => typeof cell === "number");
    const format =
      field === "cost" || field === "length"
        ? amountFormat(cells)
        : /lat|lon/i.test(field)
          ? "0.0000"
          : undefined;
    const longest = cells.reduce<number>(
      (most, cell) =>
        Math.max(most, typeof cell === "number" ? cell.toFixed(4).length : (cell?.length ?? 0)),
      heading.length,
    );
    // The indent keeps text clear of a number on its left.
    const alignment: CellObject = { align: isNumeric ? "right" : "left", indent: 1 };
    return {
      head: { ...headingCell(heading), ...alignment },
      width: Math.min(WIDTHS.most, Math.max(WIDTHS.least, Math.ceil(1.25 * longest) + 5)),
      cells: cells.map((cell): CellObject | null => {
        if (cell === undefined) return null;
        return typeof cell === "number"
          ? { value: cell, format, ...alignment }
          : textCell(cell, alignment);
      }),
    };
  });
  const rows = columns[0].cells.map((_, row) => laidOut.map(({ cells }) => cells[row]));
  return {
    sheet: name,
    data: [laidOut.map(({ head }) => head), ...rows],
    columns: laidOut.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
    orientation: "landscape",
  };
}

function headingOf(field: Field, { currency = "", length }: Units): string {
  const unit =
    field === "length" ? length : field === "cost" && isCurrency(currency) ? currency : "";
  return unit ? `${FIELD_LABELS[field]} (${unit})` : FIELD_LABELS[field];
}

export async function bookOf(sheets: BookSheet[]): Promise<Uint8Array> {
  const blob = await writeXlsxFile(sheets, {
    fontFamily: "Calibri",
    fontSize: 11,
    features: [PRINTING],
  }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
