import type { Page } from "@playwright/test";
import { expect, test } from "./harness";
import { clickLink, clickSite, drag, drawn, drawnIds, drawSites, map, pointOf } from "./steps/map";
import { solve } from "./steps/projects";

const CORNERS = [
  { x: 250, y: 200 },
  { x: 550, y: 200 },
  { x: 550, y: 500 },
];

const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

test("a site added after a deletion is no part of the old design", async ({ page }) => {
  await drawSites(page, CORNERS);
  await solve(page);
  await clickSite(page, "S3");
  await press(page, "Delete", "Shift+S", "Escape");
  await expect.poll(() => drawnIds(page, "sites")).toEqual(["S1", "S2", "S4"]);
  expect(await drawnIds(page, "links")).toEqual(["S1~S2"]);

  await clickSite(page, "S4");
  await press(page, "Delete", "ControlOrMeta+j");
  await page
    .getByRole("region", { name: "Tables" })
    .getByRole("button", { name: "Add site" })
    .click();
  await expect.poll(() => drawnIds(page, "sites")).toEqual(["S1", "S2", "S4"]);
});

test("Escape cancels a drag and a box, and each site's nudges are a step", async ({ page }) => {
  await drawSites(page, CORNERS);
  const cancelDrag = async (x: number, y: number) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(600, 300, { steps: 3 });
    await press(page, "Escape");
    await page.mouse.move(620, 320, { steps: 3 });
    await page.mouse.up();
  };
  await clickSite(page, "S1");
  const before = await drawn(page, "sites");
  await cancelDrag(CORNERS[0].x, CORNERS[0].y);
  await press(page, "b");
  await cancelDrag(400, 150);
  await press(page, "v");
  expect(await drawn(page, "sites")).toEqual(before);

  await press(page, "ArrowDown", "ArrowDown");
  await clickSite(page, "S2");
  await press(page, "ArrowDown", "ArrowDown", "ControlOrMeta+z");
  expect((await pointOf(page, "sites", "S1")).y).toBeCloseTo(CORNERS[0].y + 4, 0);
  expect((await pointOf(page, "sites", "S2")).y).toBeCloseTo(CORNERS[1].y, 0);
});

test("a link drawn twice is one link, and mixed costs can be cleared", async ({ page }) => {
  await drawSites(page, CORNERS);
  await press(page, "l");
  await drag(page, CORNERS[1], CORNERS[2]);
  await drag(page, CORNERS[0], CORNERS[1]);
  await drag(page, CORNERS[1], CORNERS[0]);
  expect(await drawnIds(page, "links")).toEqual(["L1", "L2"]);
  await page.getByRole("button", { name: "Add a parallel link" }).click();
  expect(await drawnIds(page, "links")).toEqual(["L1", "L2", "L3"]);

  await press(page, "v");
  await clickLink(page, "L1");
  await field(page, "Cost").fill("77");
  await press(page, "Enter", "Escape", "ControlOrMeta+a");
  await page.getByRole("button", { name: "Clear cost" }).click();
  await clickLink(page, "L1");
  await expect(field(page, "Cost")).toHaveValue("");
});

test("the keyboard goes from the map into a panel and back", async ({ app, page }) => {
  await drawSites(page, CORNERS);
  await clickSite(page, "S1");
  await press(page, "ControlOrMeta+1");
  await expect(page.getByRole("tabpanel", { name: "Network" })).toBeFocused();
  await press(page, "Escape");
  await expect(map(page)).toBeFocused();
  await press(page, "ControlOrMeta+b", "Enter", "Tab");
  await expect(field(page, "X")).toBeFocused();

  await press(page, "Escape", "Tab", "Tab");
  await expect(page.getByRole("button", { name: "Zoom In" })).toBeFocused();
  await app.menu("View", "Panel", "Solve");
  await expect(page.getByRole("tabpanel", { name: "Solve" })).toBeFocused();
  await press(page, "ControlOrMeta+k");
  await page.keyboard.type("Panel Audit");
  await press(page, "Enter");
  await expect(page.getByRole("tabpanel", { name: "Audit" })).toBeFocused();
});
