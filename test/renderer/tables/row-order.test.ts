import { expect, test } from "vitest";
import { linkSheet } from "../../../renderer/features/tables/sheets/link-sheet";
import { rowOrder, type RowQuery } from "../../../renderer/features/tables/sheets/row-order";
import { PLAN } from "./support";

const sheet = linkSheet(PLAN, null);
const by = (id: string, desc = false) => ({ id, desc });

test.each<[string, Partial<RowQuery>, string[]]>([
  ["numbers within ids count as numbers", { sorting: [by("id")] }, ["L1", "L2", "L10"]],
  ["derived values sort with own ones", { sorting: [by("cost", true)] }, ["L2", "L10", "L1"]],
  ["empty cells come last going up", { sorting: [by("riskGroups")] }, ["L2", "L10", "L1"]],
  ["empty cells come last going down", { sorting: [by("riskGroups", true)] }, ["L2", "L10", "L1"]],
  ["a second column breaks ties", { sorting: [by("status"), by("cost")] }, ["L1", "L10", "L2"]],
  ["a filter ignores case and accents", { filter: "LEON" }, ["L10", "L1"]],
  ["every word of a filter must match", { filter: "depot leon" }, ["L1"]],
])("%s", (_, query, ids) => {
  const order = rowOrder(sheet, { filter: "", designOnly: false, sorting: [], ...query });
  expect(order.map((row) => sheet.ids[row])).toEqual(ids);
});
