import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { dropFiles, expect, test } from "./harness";
import { expectAccessible } from "./steps/accessibility";
import { readProject } from "./steps/projects";
import { importDialog } from "./steps/tables";

test("a list of names is placed, a town added, and a dropped price list joins them", async ({
  app,
  page,
  folder,
}) => {
  const drop = async (name: string, text: string): Promise<void> => {
    await writeFile(join(folder, name), text);
    await dropFiles(page, [join(folder, name)]);
  };
  await expect(page.getByText("Island hub")).toBeVisible();
  await drop("towns.csv", "name\nLeon\nValladolid\nSalamanca\nZamora\nSoria\nDepot 9\nOsaka");
  await importDialog(page).getByRole("button", { name: "Start project" }).click();
  await page.getByRole("button", { name: "Place by name…" }).click();

  const matches = page.getByRole("dialog", { name: "Place sites by name" });
  await expect(matches.getByRole("listitem").first()).toContainText(/Osaka.*Far from the rest/);
  await matches.getByLabel("Town of Osaka").selectOption("Leave it as it is");
  await expectAccessible(page, "[role=dialog]");
  await matches.getByRole("button", { name: "Place 5 sites" }).click();

  await app.menu("Network", "Add Town…");
  await page.getByPlaceholder("Find a town").fill("burg");
  await page.getByRole("option", { name: /^Burgos Spain/ }).click();

  await drop("prices.csv", "From,To,Cost (kEUR),Status\nBurgos,Leon,1900,Quoted");
  await expect(
    importDialog(page).getByRole("radio", { name: "Part of this project" }),
  ).toBeChecked();
  await importDialog(page).getByLabel("Quoted").selectOption("Required");
  await expect(importDialog(page)).toContainText("new, required, cost 1,900,000 EUR");
  await importDialog(page).getByRole("button", { name: "Add to project" }).click();

  const { plan } = await readProject(await app.savedFile(() => app.menu("File", "Save As…")));
  const latitudes = plan.network.sites.map(({ position }) => position?.y.toFixed(1));
  expect(latitudes).toEqual(["42.6", "41.7", "41.0", "41.5", "41.8", undefined, undefined, "42.3"]);
  expect([plan.network.links.length, plan.candidates.offer]).toEqual([1, "complete"]);
});
