import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { dropFiles, expect, test } from "./harness";
import { drawnIds } from "./steps/map";
import { solve } from "./steps/projects";

const SIDE = 8;
const corner = (east: number, north: number) => [10 + east / 1000, 50 + north / 1000];
const street = (kind: string, ...coordinates: number[][]) => ({
  type: "Feature",
  properties: { kind },
  geometry: { type: "LineString", coordinates },
});
const STREETS = {
  type: "FeatureCollection",
  features: [
    ...Array.from({ length: SIDE * (SIDE + 1) }, (_, at) => [
      at % SIDE,
      Math.floor(at / SIDE),
    ]).flatMap(([a, b]) => [
      street(b === 4 ? "avenue" : "lane", corner(a, b), corner(a + 1, b)),
      street("lane", corner(b, a), corner(b, a + 1)),
    ]),
    street("lane", corner(SIDE, 4), corner(SIDE + 2, 4)),
    street("lane", corner(3, SIDE + 1), corner(5, SIDE + 1)),
  ],
};
const SITES = `name,lat,lon,paths,hub
Exchange,50.0041,10.0012,,yes
School,50.0072,10.0055,2,
Kiosk,50.0011,10.0045,1,
Farm,50.0041,10.0101,2,
`;

test("two dropped files become a proven design along streets, and a layer", async ({
  app,
  page,
  folder,
}) => {
  const panel = page.getByRole("tabpanel");
  const files = [join(folder, "sites.csv"), join(folder, "streets.geojson")];
  await writeFile(files[0], SITES);
  await writeFile(files[1], JSON.stringify(STREETS));

  await dropFiles(page, files);
  const dialog = page.getByRole("dialog", { name: "Import" });
  await expect(dialog.getByLabel("Read streets.geojson as")).toHaveValue("corridors");
  await expect(dialog).toContainText("2 parts that do not meet");
  await dialog.getByRole("button", { name: "Start project" }).click();
  await expect.poll(() => drawnIds(page, "sites")).toHaveLength(4);

  await page.getByRole("tab", { name: "Solve" }).click();
  await panel.getByRole("button", { name: "Solve", exact: true }).click();
  await page.getByRole("button", { name: /^Accept what cannot be avoided/ }).click();
  await expect(page.getByRole("list", { name: "Failures that cannot be avoided" })).toContainText(
    "Cuts off Farm",
  );
  await expect(page.getByRole("status", { name: "Result" })).toContainText("optimal");
  expect(await drawnIds(page, "sites")).toHaveLength(4);
  const cheapest = await drawnIds(page, "links");

  await page.getByRole("tab", { name: "Network" }).click();
  await page.getByLabel("Price by").selectOption("kind");
  await page.getByLabel("Price of avenue").fill("forbidden");
  await page.keyboard.press("Enter");
  await solve(page);
  await expect.poll(() => drawnIds(page, "links")).not.toEqual(cheapest);

  const path = await app.savedFile(() => app.menu("File", "Export Design", "GeoJSON…"));
  const { features } = JSON.parse(await readFile(path, "utf8"));
  const lines = features.filter(({ geometry }) => geometry.type === "LineString");
  expect(features.length - lines.length).toBeLessThan(9);
  expect(lines.filter(({ properties }) => properties.id.startsWith("drop:"))).toHaveLength(4);
  const onAvenue = ([east, north]: number[]) =>
    north === corner(0, 4)[1] && east < corner(SIDE, 0)[0];
  for (const { geometry } of lines) {
    expect(
      geometry.coordinates.some(
        (point, at, all) => at > 0 && onAvenue(point) && onAvenue(all[at - 1]),
      ),
    ).toBe(false);
  }
});
