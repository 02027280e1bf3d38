import { pasteEntries, type Range } from "../../../renderer/features/tables/sheets/block";
import type { ColumnId, Sheet, Written } from "../../../renderer/features/tables/sheets/sheet";
import { splitCells } from "../../../src/formats/tables/delimited";
import type { Plan } from "../../../src/network/model";
import { projectOf } from "../../../src/network/project";

export const PLAN: Plan = projectOf({
  coordinates: "geographic",
  sites: [
    { id: "007", name: "León", position: { x: 0, y: 0 } },
    { id: "B", name: "=1+1", position: { x: 1, y: 0 }, paths: 3 },
    { id: "__proto__", position: { x: 1, y: 1 }, estimated: true },
    { id: "D", name: 'The "Depot"' },
  ],
  links: [
    { id: "L10", source: "007", target: "B", cost: 30 },
    {
      id: "L2",
      source: "B",
      target: "__proto__",
      status: "existing",
      riskGroups: ["Duct", "Bridge"],
    },
    { id: "L1", source: "007", target: "D", cost: 10, length: 5 },
  ],
}).plan;

/** Some rows of an unsorted sheet, in one column or in all. */
export function rangeOf(sheet: Sheet, positions: number[], column?: ColumnId): Range {
  const columns = sheet.columns.filter(({ id }) => id === (column ?? id));
  return { sheet, order: [...sheet.ids.keys()], positions, columns };
}

export function pasted(sheet: Sheet, position: number, column: ColumnId, text: string): Written {
  return sheet.write(pasteEntries(rangeOf(sheet, [position], column), splitCells(text)));
}
