/** The cells of one sheet of a workbook. */
import { parseDecimal } from "../../text/numbers";
import { inFile } from "../syntax/in-file";
import { scanXml, type XmlElement } from "../syntax/xml";
import { MOST_COLUMNS } from "../tables/early-limits";
import type { Cell, Row } from "../tables/sheet";
import { unescaped } from "./escapes";
import { richText, type Lookups } from "./package";

type OpenRow = Row & { readonly cells: (Cell | undefined)[] };

/** The rows that hold a value, and where the first `peeked` of them end, found without parsing. */
export function countRows(xml: string, peeked: number): { count: number; startLength: number } {
  const filledRow = /<\/(?:\w+:)?(?:v|is)>[^]*?(?:<\/(?:\w+:)?row>|$)/g;
  let count = 0;
  let startLength = 0;
  while (filledRow.test(xml)) if (++count === peeked) startLength = filledRow.lastIndex;
  return { count, startLength };
}

export function readWorksheet(name: string, xml: string, lookups: Lookups): Row[] {
  const rows: OpenRow[] = [];
  const merges: string[] = [];
  let number = 0;
  inFile(`sheet ${name}`, () =>
    scanXml(xml, {
      row: ({ attributes, children }) => {
        number = Number(attributes.r) || number + 1;
        const cells = cellsOf(children, lookups);
        const afterEmptyRow = number > (rows.at(-1)?.number ?? 0) + 1;
        const hidden = attributes.hidden === "1" || attributes.hidden === "true";
        if (cells.length > 0) rows.push({ number, cells, afterEmptyRow, hidden });
      },
      mergeCell: ({ attributes }) => merges.push(attributes.ref ?? ""),
    }),
  );
  if (merges.length > 0) fillMergedDown(rows, merges);
  return rows;
}

function cellsOf(elements: readonly XmlElement[], lookups: Lookups): (Cell | undefined)[] {
  const cells: (Cell | undefined)[] = [];
  let column = -1;
  for (const element of elements) {
    if (element.name !== "c") continue;
    const { r } = element.attributes;
    column = r === undefined ? column + 1 : columnOf(r);
    const value = valueOf(element, lookups);
    if (value !== "" && column >= 0 && column < MOST_COLUMNS) cells[column] = value;
  }
  return cells;
}

/** "A7" is in column 0 and "AB7" in column 27. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++)
    column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function valueOf(
  { attributes: { t, s }, children }: XmlElement,
  { strings, styles }: Lookups,
): Cell {
  const part = (name: string): XmlElement | undefined =>
    children.find((child) => child.name === name);
  const inline = t === "inlineStr" && part("is");
  if (inline) return richText(inline);
  const stored = part("v")?.text.trim() ?? "";
  if (stored === "") {
    // A formula that no spreadsheet has worked out yet must not pass for an empty cell.
    const formula = t !== "str" && part("f");
    return formula ? `=${formula.text}` : "";
  }
  if (t === "s") return strings[Number(stored)] ?? "#REF!";
  if (t === "b") return stored === "1" ? "TRUE" : "FALSE";
  const number = t === undefined || t === "n" ? parseDecimal(stored) : undefined;
  if (number === undefined) return unescaped(stored);
  return styles[Number(s)]?.(number) ?? number;
}

/** A cell merged down several rows is meant for each of them. */
function fillMergedDown(rows: readonly OpenRow[], ranges: readonly string[]): void {
  const indices = new Map(rows.map((row, index) => [row.number, index]));
  for (const range of ranges) {
    const [, letters, top, lastLetters, bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(range) ?? [];
    const first = indices.get(Number(top));
    if (first === undefined || letters !== lastLetters) continue;
    const column = columnOf(letters);
    const value = rows[first].cells[column];
    for (
      let index = first + 1;
      value !== undefined && rows[index]?.number <= Number(bottom);
      index++
    ) {
      if (rows[index].cells[column] !== undefined) break;
      rows[index].cells[column] = value;
    }
  }
}
