import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { writeAs, writerFor } from "../../src/formats";
import { geopackageLayers } from "../../src/formats/maps/geopackage";
import { Source } from "../../src/formats/source";
import { filledCells } from "../../src/formats/tables/sheet";
import { openWorkbook } from "../../src/formats/workbook/package";
import { readWorksheet } from "../../src/formats/workbook/worksheet";
import type { Plan } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { file, read } from "../formats/support";
import { resultOf } from "../jobs/run";
import { inPhases, upgrade } from "./support";

async function written(name: string, plan: Plan, isSolved = true) {
  const project = { ...projectOf(plan.network), plan };
  const result = isSolved ? await resultOf(plan) : undefined;
  return file(name, (await writeAs(writerFor(name), { project, result })).bytes);
}

function sheetsOf({ bytes }: { bytes: Uint8Array }) {
  const { sheets, lookups } = openWorkbook(new Map(Object.entries(unzipSync(bytes))));
  return Object.fromEntries(
    sheets.map(({ name, xml }) => [name, readWorksheet(name, xml(), lookups).map(filledCells)]),
  );
}

test("the workbook's Build sheet adds up to its headline, with names, and existing links apart", async () => {
  const book = await written("a.xlsx", upgrade());
  const { Summary, Build, Existing, Protection, Links } = sheetsOf(book);
  expect(Summary).toContainEqual(["Cost (EUR)", 2_200_001]);
  expect(Summary).toContainEqual(["Sites protected", "2 of 4", "4 of 4"]);
  expect(Build).toEqual([
    ["From", "To", "Length", "Cost (EUR)", "Protects", "Sites", "Weight"],
    ["Deal", "Avon", 4, 1_200_000, "Deal", 1, 4000],
    ["Site 5 near Clun", "Avon", 9, 1_000_001, "Site 5 near Clun", 1, 300],
    ["Total", 13, 2_200_001],
  ]);
  expect(Existing).toHaveLength(7);
  expect(Protection[1].slice(0, 5)).toEqual(["Deal", 4000, 2, "Falls short", "Protected"]);
  expect(JSON.stringify([Summary, Build, Existing, Protection])).not.toMatch(/-aaaa-|-faaa-/);
  expect(Links.flat().filter((cell) => typeof cell === "number" && cell > 9)).toHaveLength(2);

  const back = await read(book);
  expect([back.links.length, back.warnings]).toEqual([7, []]);
});

test("the workbook states the cost rule, and prints one page wide", async () => {
  const plan = upgrade();
  const book = await written("a.xlsx", {
    ...plan,
    costs: { ...plan.costs, fixed: 40, routeFactor: 1.3 },
  });
  expect(sheetsOf(book).Summary).toEqual(
    expect.arrayContaining([
      ["Rate per unit of length (EUR)", 9000.5],
      ["Fixed cost per link (EUR)", 40],
      ["Route factor", 1.3],
    ]),
  );
  const parts = unzipSync(book.bytes);
  expect(strFromU8(parts["xl/worksheets/sheet2.xml"])).toMatch(/fitToPage="1".*fitToHeight="0"/);
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(/<pageSetup[^>]*><headerFooter>/);
  expect(strFromU8(parts["xl/workbook.xml"])).toContain("'Build'!$1:$1");
});

test("a GeoPackage tells what each link is for, and reads back", async () => {
  const gis = await written("a.gpkg", upgrade());
  const [links, sites] = await geopackageLayers(new Source(gis), "network");
  expect(links.features.map(({ attributes }) => attributes.phase)).toEqual([1, 1, 0, 0, 0, 0, 0]);
  expect(links.features[0]).toMatchObject({
    attributes: { source_name: "Deal", cost: 1_200_000.4, weight_protected: 4000 },
    lines: [
      [
        { x: 1, y: 3 },
        { x: 0, y: 0 },
      ],
    ],
  });
  expect(sites.features[3].attributes).toMatchObject({ name: "Deal", protection: "protected" });
  expect((await read(gis)).sites).toEqual(upgrade().network.sites);
});

test("a GeoPackage cuts a link at the antimeridian", async () => {
  const sites = [170, -170].map((x) => ({ id: `${x}`, position: { x, y: 10 } }));
  const links = [{ id: "ÿÿÿÿ'); --", source: "170", target: "-170", riskGroups: ["a", "b"] }];
  const gis = await written(
    "a.gpkg",
    projectOf({ coordinates: "geographic", sites, links }).plan,
    false,
  );
  const [{ features }] = await geopackageLayers(new Source(gis), "network");
  expect(features[0].lines.flat().map(({ x }) => x)).toEqual([170, 180, -180, -170]);
  expect(await read(gis)).toMatchObject({ sites, links, warnings: [] });
});

test("the workbook and the GeoPackage carry the phases", async () => {
  const { Build, Phases, Protection } = sheetsOf(await written("a.xlsx", inPhases()));
  expect(Build.slice(1, 3).map((row) => row.slice(0, 2))).toEqual([
    [1, "Site 5 near Clun"],
    [2, "Deal"],
  ]);
  expect(Phases[2].slice(0, 7)).toEqual([2, 1, 1_200_001, 2_200_001, 2_500_000, 4, 4330]);
  expect(Protection).toContainEqual(["Far", 5, 2, "Falls short", "Not reached"]);

  const [links, sites] = await geopackageLayers(
    new Source(await written("a.gpkg", inPhases())),
    "network",
  );
  expect(links.features.map(({ attributes }) => attributes.phase)).toEqual([1, 2, 0, 0, 0, 0, 0]);
  expect(sites.features.slice(3).map(({ attributes }) => attributes)).toMatchObject([
    { protection: "protected", phase: 2 },
    { protection: "protected", phase: 1 },
    { protection: "unreached" },
  ]);
});
