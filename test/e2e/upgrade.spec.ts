/** The upgrade that docs/guide.md walks through, step by step. */
import { readFile } from "node:fs/promises";
import { expect, test } from "./harness";
import { clickSite } from "./steps/map";
import { result, solve } from "./steps/projects";
import {
  cell,
  enter,
  importDialog,
  LINK_COLUMNS,
  openTables,
  REGIONAL_TABLES,
  showTable,
  SITE_COLUMNS,
} from "./steps/tables";

test("an imported network is audited, upgraded, tried out and reported", async ({ app, page }) => {
  const showPanel = (name: string) => page.getByRole("tab", { name, exact: true }).click();

  async function fill(label: string, text: string): Promise<void> {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press("Enter");
  }

  async function keepScenario(name: string): Promise<void> {
    await app.menu("Design", "Keep as Scenario…");
    await page.getByRole("dialog").getByLabel("Name").fill(name);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("list", { name: "Scenarios" })).toContainText(name);
  }

  await test.step("import it as existing", async () => {
    await app.chooseFiles(REGIONAL_TABLES, () => app.menu("File", "Import…"));
    await importDialog(page).getByLabel("These links already exist").check();
    await expect(importDialog(page)).toContainText(/16 sites and 18 links.*Links existingAll/);
    await importDialog(page).getByRole("button", { name: "Start project" }).click();
  });

  await test.step("see its weak points", async () => {
    await showPanel("Audit");
    await expect(page.getByText("Does not meet the requirement")).toBeVisible();
    await expect(page.getByRole("list", { name: "Single points of failure" })).toContainText(
      "Salamanca",
    );
  });

  await test.step("price new links, and keep the plain upgrade", async () => {
    await showPanel("Network");
    await fill("Plus, per km", "9000");
    await fill("Route factor", "1.25");
    await fill("Currency", "€");
    await solve(page);
    await keepScenario("One failure");
  });

  await test.step("set the core sites and the duct", async () => {
    await openTables(page);
    await cell(page, "VLL", SITE_COLUMNS.paths).click();
    await cell(page, "SAL", SITE_COLUMNS.paths).click({ modifiers: ["Shift"] });
    await enter(page, "3", "ControlOrMeta+Enter");
    await showTable(page, "Links");
    await cell(page, "VLL-PAL", LINK_COLUMNS.id).click();
    await cell(page, "VLL-ARA", LINK_COLUMNS.id).click({ modifiers: ["ControlOrMeta"] });
    await app.menu("Network", "Make Risk Group…");
    await page.getByRole("dialog").getByLabel("Name").fill("Valladolid duct");
    await page.keyboard.press("Enter");
    await expect(cell(page, "VLL-ARA", LINK_COLUMNS.riskGroups)).toHaveText("Valladolid duct");
    await app.menu("View", "Tables");
  });

  await test.step("solve", async () => {
    await solve(page);
    await expect(result(page)).toContainText("6,164,35");
    const toBuild = page.getByRole("list", { name: "Links to build" });
    await toBuild
      .getByRole("button", { name: /protects \d+ site/ })
      .first()
      .click();
    await expect(toBuild).toContainText("Unprotected without it:");
  });

  await test.step("fail a site, and then a second", async () => {
    await app.menu("Design", "What If Something Fails");
    await clickSite(page, "BUR");
    await expect(page.getByText("No site is cut off")).toBeVisible();
    await clickSite(page, "ARA");
    await expect(page.getByRole("status").filter({ hasText: "2 sites are cut off" })).toContainText(
      "Soria and Miranda de Ebro",
    );
  });

  await test.step("compare the two scenarios", async () => {
    await keepScenario("Core and duct");
    await expect(
      page.getByRole("table", { name: "The two scenarios" }).getByRole("row").nth(1),
    ).toHaveText(/^Cost4,042,9[\d.]+ €6,164,35/);
  });

  await test.step("write the report", async () => {
    await page.getByRole("banner").getByRole("button", { name: "Export" }).click();
    await page.getByLabel("Prepared by").fill("Network Planning");
    const path = await app.savedFile(() =>
      page.getByRole("group", { name: "Report" }).getByRole("button", { name: "HTML" }).click(),
    );
    const report = await readFile(path, "utf8");
    for (const words of [
      "proven optimal",
      "6,164,35",
      "Valladolid duct",
      "Ponferrada",
      "Prepared by Network Planning",
    ]) {
      expect(report).toContain(words);
    }
  });

  await test.step("hand on an audit of today's network, and the design for a GIS", async () => {
    const exported = async (...item: [string, string]) =>
      readFile(await app.savedFile(() => app.menu("File", ...item)), "utf8");
    expect(await exported("Export Audit", "HTML…")).toContain("The requirement is not met.");
    expect(await exported("Export Design", "GeoPackage…")).toMatch(/^SQLite format 3.*Ponferrada/s);
  });
});
