import { expect, test } from "./harness";
import { expectAccessible } from "./steps/accessibility";
import { openFile, solve } from "./steps/projects";
import {
  cell,
  drawer,
  enter,
  examplePath,
  importDialog,
  LINK_COLUMNS,
  openTables,
  pasteText,
  row,
  showTable,
  SITE_COLUMNS,
} from "./steps/tables";

test.beforeEach(async ({ app, page }) => {
  await openFile(app, examplePath("regional-upgrade.menger"));
  await openTables(page);
});

test("sites are typed, pasted, added and deleted as in a spreadsheet", async ({ page }) => {
  const { id, name, lat, paths } = SITE_COLUMNS;
  const count = drawer(page).getByRole("status");
  const undo = () => page.keyboard.press("ControlOrMeta+z");

  await test.step("a refused entry stays open to be put right", async () => {
    await cell(page, "VLL", id).click();
    await enter(page, "VAL", "Tab");
    await enter(page, "Pucela", "Tab");
    await enter(page, "95");
    await expect(drawer(page).getByRole("alert")).toContainText("Row 1, Latitude");
    await page.keyboard.press("ControlOrMeta+a");
    await enter(page, "41,5");
    await expect(row(page, "VAL").getByRole("gridcell")).toHaveText([
      "VAL",
      "Pucela",
      "41.5",
      "-4.724",
      "3",
      "",
      "",
    ]);
  });

  await test.step("a cell is copied over a range", async () => {
    await cell(page, "VAL", name).click();
    await page.keyboard.press("ControlOrMeta+c");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Shift+ArrowDown");
    await page.keyboard.press("ControlOrMeta+v");
    await expect(row(page, "Pucela")).toHaveCount(3);
    await undo();
    await expect(row(page, "Pucela")).toHaveCount(1);
  });

  await test.step("one bad cell stops a whole paste", async () => {
    await cell(page, "BUR", paths).click();
    await pasteText(page, "1\r\nmany\r\n");
    await expect(page.getByText('Row 3, Paths: "many" will not do')).toBeVisible();
    await page.getByRole("button", { name: "Dismiss" }).click();
  });

  await test.step("rows pasted below the last are added, in one step", async () => {
    await cell(page, "BUR", id).click();
    await page.keyboard.press("ControlOrMeta+ArrowDown");
    await page.keyboard.press("ArrowDown");
    await pasteText(page, "TOR\tToro\t41°30'N\t5°24'W\nCUE\tCuéllar\t41,4\t-4,3");
    await importDialog(page).getByRole("button", { name: "Add to project" }).click();
    await expect(count).toContainText("18 sites");
    await expect(cell(page, "TOR", lat)).toHaveText("41.5");
    await undo();
    await expect(count).toHaveText("16 sites");
  });

  await test.step("a site is added, named and deleted", async () => {
    await drawer(page).getByRole("button", { name: "Add site" }).click();
    await enter(page, "Toro", "Tab");
    await expect(row(page, "Toro")).toHaveAttribute("aria-selected", "true");
    await expectAccessible(page, ".drawer");
    await page.keyboard.press("ControlOrMeta+Delete");
    await expect(count).toHaveText("16 sites");
  });
});

test("links are sorted, filtered and edited many at once, generated ones too", async ({ page }) => {
  const { id, cost, length, status, design } = LINK_COLUMNS;
  const count = drawer(page).getByRole("status");
  const firstRow = drawer(page).getByRole("row").nth(1).getByRole("gridcell");
  await solve(page);
  await showTable(page, "Links");

  await test.step("the design's generated links are rows, and editing one lists it", async () => {
    await drawer(page).getByLabel("Filter links").fill("candidate");
    await expect(firstRow.nth(design)).toHaveText("yes");
    await expect(firstRow.nth(id)).toHaveCSS("font-style", "italic");
    await firstRow.nth(status).click();
    await enter(page, "r");
    await expect(firstRow.nth(status)).toHaveText("required");
    await expect(firstRow.nth(id)).toHaveCSS("font-style", "normal");
    await expect(drawer(page).getByRole("columnheader", { name: "Old design" })).toBeVisible();
  });

  await test.step("only the rows that the filter shows are edited", async () => {
    await drawer(page).getByLabel("Filter links").fill("existing leon");
    await drawer(page).getByRole("button", { name: "Length (km)" }).click();
    await expect(firstRow.nth(id)).toHaveText("LEO-BEN");
    await firstRow.nth(length).click();
    await page.keyboard.press("ControlOrMeta+a");
    await expect(count).toContainText("3 selected");
    await drawer(page).getByRole("button", { name: "Edit rows" }).click();
    await page.getByRole("dialog").getByLabel("Column").selectOption("cost");
    await page.getByRole("dialog").getByLabel("Value").fill("€ 1 500");
    await page.keyboard.press("Enter");
    await expect(row(page, "1,500")).toHaveCount(3);
  });

  await test.step("rows under headings go through the import preview", async () => {
    await expect(page.getByRole("grid")).toBeFocused();
    await pasteText(page, "From\tTo\tPrice\nPonferrada\tLeón\t70 000");
    await expect(importDialog(page)).toContainText("1 link will change");
    await importDialog(page).getByRole("button", { name: "Add to project" }).click();
    await expect(cell(page, "LEO-PON", cost)).toHaveText("70,000");
  });

  await test.step("a site selected on the map is selected in its table", async () => {
    await page.keyboard.press("ControlOrMeta+f");
    await enter(page, "Béjar");
    await expect(row(page, "BEJ")).toHaveAttribute("aria-selected", "true");
    await expect(row(page, "BEJ")).toBeInViewport();
  });
});

test("the Edit menu acts on what the table shows", async ({ app, page }) => {
  const count = drawer(page).getByRole("status");
  await cell(page, "BUR", SITE_COLUMNS.name).click();
  await app.menu("Edit", "Delete");
  await expect(cell(page, "BUR", SITE_COLUMNS.name)).toHaveText("");
  await expect(count).toContainText("16 sites");

  await app.menu("Edit", "Select All");
  await expect(count).toContainText("16 selected");
  await drawer(page).getByRole("button", { name: "Edit rows" }).click();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("Enter a value");
  await page.keyboard.press("Escape");

  await drawer(page).getByLabel("Filter sites").fill("-4.724");
  await expect(count).toContainText("1 of 16");
  await app.menu("Edit", "Delete");
  await expect(count).toContainText("0 of 15");

  await drawer(page).getByLabel("Filter sites").fill("");
  await cell(page, "BUR", SITE_COLUMNS.id).click();
  await page.keyboard.press("Shift+Space");
  await page.keyboard.press("ControlOrMeta+x");
  await expect(count).toContainText("14 sites");
});

test("rows without headings open the preview, from a cell and from the map", async ({ page }) => {
  await cell(page, "BUR", SITE_COLUMNS.name).dblclick();
  await pasteText(page, "Toro, 41.5, -5.4");
  await expect(importDialog(page)).toContainText("1 site");
  await importDialog(page).getByRole("button", { name: "Add to project" }).click();

  await page.keyboard.press("ControlOrMeta+j");
  await pasteText(page, "Toro, Burgos, 900");
  await importDialog(page).getByRole("button", { name: "Add to project" }).click();
  await page.keyboard.press("ControlOrMeta+j");
  await expect(page.getByRole("grid")).toBeFocused();
  await showTable(page, "Links");
  await drawer(page).getByLabel("Filter links").fill("toro");
  await expect(cell(page, "Toro", LINK_COLUMNS.cost)).toHaveText("900");
});

test("a refused number holds up Solve until it is put right", async ({ page }) => {
  await page.getByRole("tab", { name: "Network", exact: true }).click();
  const rate = page.getByLabel("Plus, per km");
  await rate.fill("1,500");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(page.getByText("Write 1500 or 1.5.")).toBeVisible();
  await expect(page.getByText(/^Correct “/)).toBeVisible();
  await expect(rate).toBeFocused();
  await rate.fill("€1500");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(page.getByRole("banner")).toContainText("Proven optimal");
});

test("a site that is cut and pasted on the map keeps its links", async ({ page }) => {
  const count = drawer(page).getByRole("status");
  await showTable(page, "Links");
  const links = (await count.textContent())!;
  await page.locator("[data-map]").press("n");
  await page.keyboard.press("ControlOrMeta+x");
  await expect(count).toContainText("15 sites");
  await page.keyboard.press("ControlOrMeta+v");
  await showTable(page, "Links");
  await expect(count).toContainText(links);
});
