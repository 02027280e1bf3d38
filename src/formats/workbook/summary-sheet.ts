/** The first sheet of a workbook: facts under headings. */
import type { Row } from "write-excel-file/universal";
import type { Plan } from "../../network/model";
import { ownCost } from "../../network/pricing";
import { lengthUnit } from "../../network/words";
import { withUnit } from "../../report/rounding";
import type { Cell } from "../tables/sheet";
import { amountFormat, type BookSheet, headingCell, ruled, textCell, titleRow } from "./layout";

/** One value spans the sheet. Two stand side by side, under the section's `columns`. */
export type Fact = readonly [label: string, ...values: (Cell | undefined)[]];

export interface Section {
  readonly heading: string;
  readonly columns?: readonly string[];
  readonly facts: readonly Fact[];
}

const LABEL_WIDTH = 32;
const VALUE_WIDTH = 44;
/** For each column of values. Fewer than its width, since lines break between words. */
const LETTERS_A_LINE = 42;
const LINE_HEIGHT = 15;

export const summarySheet = (title: string, sections: readonly Section[]): BookSheet => ({
  sheet: "Summary",
  showGridLines: false,
  orientation: "landscape",
  columns: [LABEL_WIDTH, VALUE_WIDTH, VALUE_WIDTH].map((width) => ({ width })),
  data: [titleRow(title), ...sections.flatMap(rowsOf)],
});

function rowsOf({ heading, columns = [], facts }: Section): Row[] {
  const rows = facts.flatMap(([label, ...values]): Row[] => {
    if (!values.some((value) => value !== undefined && value !== "")) return [];
    const columnSpan = 2 / values.length;
    const letters = Math.max(...values.map((value) => String(value).length));
    const height = LINE_HEIGHT * Math.ceil(letters / (columnSpan * LETTERS_A_LINE)) + 3;
    const style = { ...ruled, align: "left", ...(columnSpan > 1 && { columnSpan }) } as const;
    const cells = values.map((value = "") =>
      typeof value === "number"
        ? { ...style, value, format: amountFormat([value]) }
        : textCell(value, { ...style, format: undefined, wrap: true }),
    );
    return [
      [textCell(label || " ", { ...ruled, height }), ...cells, ...(columnSpan > 1 ? [null] : [])],
    ];
  });
  const head = [heading, columns[0], columns[1]].map((text = " ") => headingCell(text));
  return rows.length === 0 ? [] : [[], head, ...rows];
}

/** The numbers of the cost rule, where it prices anything. */
export function ruleFacts(plan: Plan): Fact[] {
  const { network, candidates, corridors, costs } = plan;
  const isUsed =
    candidates.offer !== "listed" ||
    corridors !== undefined ||
    network.links.some((link) => ownCost(link, costs) === undefined);
  if (!isUsed) return [];
  return [
    [withUnit(`Rate per ${lengthUnit(plan) || "unit of length"}`, costs.currency), costs.rate ?? 1],
    [withUnit("Fixed cost per link", costs.currency), costs.fixed],
    ["Route factor", costs.routeFactor],
  ];
}
