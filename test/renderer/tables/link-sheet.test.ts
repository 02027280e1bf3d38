import { describe, expect, test } from "vitest";
import { linkSheet } from "../../../renderer/features/tables/sheets/link-sheet";
import type { ColumnId, Sheet } from "../../../renderer/features/tables/sheets/sheet";
import { pasted, PLAN } from "./support";

const sheet = linkSheet(PLAN, null);
const columnOf = ({ columns }: Sheet, id: ColumnId) => columns.find((column) => column.id === id)!;

test("tells a link's own cost from one that the rule gives", () => {
  const { value, isDerived } = columnOf(sheet, "cost");
  expect([value(0), isDerived!(0)]).toEqual([30, false]);
  expect([value(1), isDerived!(1)]).toEqual([expect.closeTo(111.19, 1), true]);
});

test.each([
  ["$1,200.50\n12 500\n3e2", [1200.5, 12500, 300], []],
  ["1.200\n7,5\n1.000.000", [1200, 7.5, 1e6], []],
  ["1.200 €\n900 €\n5 €", [1200, 900, 5], []],
  ["$1\n2 €\n3", [1, 2, 3], ["Costs are marked $ and €, and none is converted."]],
  ["1,200\n900\n5", [1200, 900, 5], ['Read "1,200" as 1200, and others like it.']],
])("reads the costs %j, and announces any guess", (text, costs, notes) => {
  const written = pasted(sheet, 0, "cost", text);
  expect(written.network.links.map(({ cost }) => cost)).toEqual(costs);
  expect(written.notes).toEqual(notes);
});

test("converts a length to kilometres", () => {
  expect(pasted(sheet, 0, "length", "2500 m").network.links[0].length).toBe(2.5);
});

test("adds links whose ends are ids or loosely spelled names", () => {
  const { network } = pasted(sheet, 3, "source", "león\t__proto__\t\t9\t\tf\tA; B");
  expect(network.links[3]).toEqual({
    id: "L4",
    source: "007",
    target: "__proto__",
    cost: 9,
    status: "forbidden",
    riskGroups: ["A", "B"],
  });
});

test("renames a link in place", () => {
  expect(pasted(sheet, 1, "id", "X\t4").network.links[1]).toEqual({
    ...PLAN.network.links[1],
    id: "X",
    cost: 4,
  });
});

test("names every bad cell at once", () => {
  expect(() => pasted(sheet, 0, "target", "Leon\tL10\tdear\n=1+1\tL2\t-4\t3 €\tmaybe")).toThrow(
    new RegExp(
      [
        'Row 1, Target: there is no site "Leon". Did you mean "León"',
        'Row 1, Cost: "dear" will not do',
        "Row 2, Target: a link joins two different sites",
        "Row 2, Cost: the cost of -4 is negative",
        'Row 2, Length \\(km\\): "3 €" will not do',
        "Row 2, Status: ",
      ].join(".*\n"),
    ),
  );
});

test("says so when a cost is kept but the rule overrides it", () => {
  const byDistance = linkSheet({ ...PLAN, costs: { ...PLAN.costs, basis: "distance" } }, null);
  expect(pasted(byDistance, 0, "cost", "5").notes).toEqual([expect.stringMatching(/not used/)]);
});

describe("with a design", () => {
  const generated = { id: "G", source: "007", target: "__proto__", generated: true };
  const links = [PLAN.network.links[0], generated, { ...generated, id: "H", target: "gone" }];
  const designed = linkSheet(PLAN, {
    links: links.map((link) => ({ ...link, cost: 1, status: "candidate" })),
    isCurrent: true,
  });

  test("its generated links follow the listed ones", () => {
    expect(designed.ids).toEqual(["L10", "L2", "L1", "G"]);
    expect([0, 1, 2, 3].map(columnOf(designed, "design").value)).toEqual([
      "yes",
      undefined,
      undefined,
      "yes",
    ]);
  });

  test("editing one lists it, and leaves its cost to the rule", () => {
    expect(pasted(designed, 3, "status", "required").network.links[3]).toEqual({
      id: "G",
      source: "007",
      target: "__proto__",
      status: "required",
    });
  });
});
