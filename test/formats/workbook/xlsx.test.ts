import { expect, it } from "vitest";
import { read, refusal, workbook, type TestCell } from "../support";

const HEADER = ["source", "target", "cost"];
const withRows = (...rows: TestCell[][]) => workbook({ Links: { rows: [HEADER, ...rows] } });

it("reads sites and links from their sheets, and names the sheets that it leaves", async () => {
  const { sites, links, warnings, format } = await read(
    workbook({
      Demands: { rows: [HEADER, ["A", "B", 99]] },
      Sheet2: { rows: [["Title"], [], HEADER, ["A", 2, 1.234]] },
      Sheet3: {
        rows: [
          ["id", "x", "y"],
          ["A", 0, 0],
          [2, 1, 1],
        ],
      },
      Old: { rows: [HEADER, ["A", 2, 7]], hidden: true },
      Empty: { rows: [] },
    }),
  );
  expect(format).toBe("xlsx");
  expect(sites.map((site) => site.id)).toEqual(["A", "2"]);
  expect(links).toEqual([{ id: "A-2", source: "A", target: "2", cost: 1.234 }]);
  expect(warnings).toEqual(["Not read as sites or links: sheet Demands and sheet Old."]);
});

it("reads an id as it shows, rich text as its words and a formula as its value", async () => {
  const rich = "<is><r><t>Zü</t></r><r><t>rich</t></r><rPh><t>x</t></rPh></is>";
  const row = [
    { xml: 's="2"><v>7</v>' },
    { xml: `t="inlineStr">${rich}` },
    { xml: "><f>2*3</f><v>6</v>" },
  ];
  expect((await read(withRows(row))).links).toMatchObject([
    { source: "007", target: "Zürich", cost: 6 },
  ]);
});

it("gives a merged cell to each of its rows", async () => {
  const after = '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>';
  const { links } = await read(
    workbook({ Links: { rows: [HEADER, ["A", "B", 1], ["", "C", 2]], after } }),
  );
  expect(links.map((link) => link.id)).toEqual(["A-B", "A-C"]);
});

it("takes no date, error or unworked formula for a cost", async () => {
  const costs = ['s="1"><v>45413</v>', 't="e"><v>#REF!</v>', "><f>D4*2</f><v/>"];
  expect(await refusal(withRows(...costs.map((xml) => ["A", "B", { xml }])))).toEqual([
    expect.stringContaining('net.xlsx, sheet Links, row 2: the cost "2024-05-01" is not a number'),
    expect.stringContaining('row 3: the cost "#REF!"'),
    expect.stringContaining('row 4: the cost "=D4*2"'),
  ]);
});

it("is not slowed by a styled cell in the far corner", async () => {
  const { links } = await read(withRows(["A", "B", 1], [{ xml: 'r="XFD1048576" s="1">' }]));
  expect(links).toHaveLength(1);
});
