import { expect, test } from "vitest";
import {
  underOwnHeading,
  pasteEntries,
  rangeText,
} from "../../../renderer/features/tables/sheets/block";
import { linkSheet } from "../../../renderer/features/tables/sheets/link-sheet";
import { siteSheet } from "../../../renderer/features/tables/sheets/site-sheet";
import { splitCells } from "../../../src/formats/tables/delimited";
import { hasHeadings } from "../../../src/formats/tables/pasted-rows";
import { pasted, PLAN, rangeOf } from "./support";

const [sites, links] = [siteSheet(PLAN, null), linkSheet(PLAN, null)];

test.each([sites, links])("all the $kind, copied and pasted back, change nothing", (sheet) => {
  const text = rangeText(rangeOf(sheet, [...sheet.ids.keys()]), false);
  expect(pasted(sheet, 0, sheet.columns[0].id, text).network).toBe(PLAN.network);
});

test("a copied name is no formula, and a copied number is still a number", () => {
  const west = siteSheet({ ...PLAN, network: pasted(sites, 1, "lon", "-3").network }, null);
  expect(rangeText(rangeOf(west, [1]), true)).toBe(
    "Id\tName\tLatitude\tLongitude\tPaths\tPort limit\tHub\nB\t'=1+1\t0\t-3\t3\t\t",
  );
});

test("one cell fills the selected rows, and a block goes down the rows as they are sorted", () => {
  const range = { ...rangeOf(links, [0, 2], "cost"), order: [2, 0, 1] };
  const costsAfter = (text: string) =>
    links.write(pasteEntries(range, splitCells(text))).network.links.map(({ cost }) => cost);
  expect(costsAfter("7")).toEqual([30, 7, 7]);
  expect(costsAfter("7\n8")).toEqual([30, 8, 7]);
  expect(costsAfter("7\n8\n9")).toEqual([8, 9, 7]);
});

test("a block that reaches past the last column is refused, not cut short", () => {
  expect(() => pasted(sites, 0, "paths", "1\t2\tno\t4")).toThrow(
    /4 columns.*room for 3 from Paths/,
  );
});

test.each([
  ["From\tTo\tPrice (USD)\n007\tB\t4", true],
  ["Name\tLat\tLng\nAmiens\t49\t2", true],
  ["A\tB\nB\tD", false],
  ["Station\tCity\t4\nB\tD\t5", false],
  ["Source\tTarget", false],
])("%j has headings: %s", (text, expected) => {
  expect(hasHeadings(splitCells(text), PLAN.network.sites)).toBe(expected);
});

test("a column under its heading goes to the column of that name", () => {
  const entries = pasteEntries(...underOwnHeading(rangeOf(sites, [0]), splitCells("Name\nLyon")));
  expect(entries.map(({ cells }) => [...cells])).toEqual([[["name", "Lyon"]]]);
});
