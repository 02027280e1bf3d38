import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "./harness";
import { clickLink, drawnIds, pointOf, map } from "./steps/map";
import { solve } from "./steps/projects";

const HILLS = {
  type: "Feature",
  properties: { name: "Cordillera", factor: 2.5 },
  geometry: {
    type: "Polygon",
    coordinates: [
      [
        [120.7, 16.2],
        [121.5, 16.2],
        [121.4, 18.4],
        [120.8, 18.4],
        [120.7, 16.2],
      ],
    ],
  },
};

test("water is given a price, and zones are drawn and imported", async ({ app, page, folder }) => {
  const panel = page.getByRole("tabpanel");
  const zones = page.getByRole("list", { name: /^Zones/ }).getByRole("listitem");
  const ring = (): Promise<string[]> => drawnIds(page, "links");

  await page.getByRole("button", { name: "Island crossings" }).click();
  await solve(page);
  await expect(panel).toContainText("of water, priced as land");
  const asTrench = await ring();

  await page.getByRole("button", { name: "Set a price for water" }).click();
  await expect(page.getByLabel("Water factor")).toBeFocused();
  await page.keyboard.type("4\n");
  await solve(page);
  await expect(panel).not.toContainText("priced as land");
  const asSubsea = await ring();
  expect(asSubsea).not.toEqual(asTrench);

  const crossing = "DGT~TAG";
  await clickLink(page, crossing);
  await page.getByRole("tab", { name: "Inspect" }).click();
  await expect(panel).toContainText(/Water, [\d.]+ km × 4/);

  const { x, y } = await pointOf(page, "links", crossing);
  await app.menu("Network", "Draw Zones");
  await expect(page.getByText("Click the corners")).toBeVisible();
  for (const [dx, dy] of [
    [-5, -12],
    [5, -12],
    [30, 30],
    [-5, 30],
  ])
    await page.mouse.click(x + dx, y + dy);
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Factor of Zone 1")).toHaveValue("forbidden");
  await map(page).focus();
  await app.menu("Edit", "Undo Draw Zone");
  await expect(zones).toHaveCount(0);
  await app.menu("Edit", "Redo Draw Zone");

  const path = join(folder, "hills.geojson");
  await writeFile(path, JSON.stringify(HILLS));
  await app.chooseFiles([path], () => app.menu("Network", "Import Zones…"));
  await expect(zones).toHaveCount(2);
  await page.getByRole("tab", { name: "Inspect" }).click();
  await expect(panel).toContainText('It touches forbidden ground: zone "Zone 1"');
  await map(page).focus();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
  await solve(page);
  await expect.poll(ring).not.toContain(crossing);

  const report = await app.savedFile(() => app.menu("File", "Export Report", "HTML…"));
  expect(await readFile(report, "utf8")).toContain("<b>Cordillera:</b> 2.5 times the rate");
});
