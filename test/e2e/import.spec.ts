import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { dropFiles, expect, test } from "./harness";
import { expectAccessible } from "./steps/accessibility";
import { openFile, readProject } from "./steps/projects";
import {
  cell,
  examplePath,
  importDialog,
  LINK_COLUMNS,
  openTables,
  showTable,
} from "./steps/tables";

async function written(folder: string, name: string, text: string): Promise<string> {
  const path = join(folder, name);
  await writeFile(path, text);
  return path;
}

test("a table that is misread at first is put right in the preview", async ({ page, folder }) => {
  const dialog = importDialog(page);
  const start = dialog.getByRole("button", { name: "Start project" });
  const spans = "From;To;Price;Offer\nA;B;ask;1.200,50\nB;C;call us;900\nC;C;1;1";
  await expect(page.getByText("Island hub")).toBeVisible();
  await dropFiles(page, [await written(folder, "spans.csv", spans)]);

  await expect(dialog.getByRole("list", { name: "Problems" }).getByRole("listitem")).toHaveText([
    /line 2.*"ask"/,
    /line 3.*"call us"/,
  ]);
  await expect(start).toBeDisabled();
  await expectAccessible(page, "[role=dialog]");

  await dialog.getByLabel("Meaning of Offer").selectOption("Cost");
  await expect(dialog.getByLabel("Meaning of Price")).toHaveValue("none");
  await expect(dialog).toContainText("3 sites and 2 links");
  await expect(dialog).toContainText("to itself");
  await expect(dialog.getByRole("img", { name: "Map of what was read" })).toBeVisible();
  await start.click();

  await openTables(page);
  await showTable(page, "Links");
  await expect(cell(page, "A-B", LINK_COLUMNS.cost)).toHaveText("1,200.5");
});

test("a price list and a background join the open project, each as one undo step", async ({
  app,
  page,
  folder,
}) => {
  const dialog = importDialog(page);
  const prices = await written(
    folder,
    "prices.csv",
    "A end,Z end,Cost\nRanders,Aalborg,5\nAalborg,Viborg,6",
  );
  const river = await written(
    folder,
    "river.geojson",
    '{"type":"LineString","coordinates":[[9,56],[10,56.4]]}',
  );
  await openFile(app, examplePath("island-hub.menger"));
  await openTables(page);
  await showTable(page, "Links");
  const price = cell(page, "AAL-VIB", LINK_COLUMNS.cost);
  const oldPrice = await price.innerText();

  await app.chooseFiles([prices], () => app.menu("File", "Import…"));
  await expect(dialog).toContainText("2 links will change");
  await expect(dialog).toContainText(`Aalborg – Viborg cost ${oldPrice} € → 6 €`);
  await dialog.getByRole("button", { name: "Add to project" }).click();
  await expect(price).toHaveText("6");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(price).toHaveText(oldPrice);

  await dropFiles(page, [river]);
  await dialog.getByRole("radio", { name: "A background" }).check();
  await dialog.getByRole("button", { name: "Set background" }).click();
  const { background, plan } = await readProject(
    await app.savedFile(() => app.menu("File", "Save As…")),
  );
  expect(background?.lines).toHaveLength(1);
  expect(plan).toEqual((await readProject(examplePath("island-hub.menger"))).plan);
});

test("the template workbook imports as it is", async ({ app, page }) => {
  const template = await app.savedFile(() => app.menu("File", "Save Template Workbook…"));
  await app.chooseFiles([template], () => app.menu("File", "Import…"));
  await expect(importDialog(page).getByLabel("Meaning of source")).toHaveValue("source");
  await expect(importDialog(page).getByRole("button", { name: "Start project" })).toBeEnabled();
});
