import { fileURLToPath } from "node:url";
import { expect, type Locator, type Page } from "@playwright/test";

export const examplePath = (name: string): string =>
  fileURLToPath(new URL(`../../../assets/examples/${name}`, import.meta.url));

export const REGIONAL_TABLES = ["regional-sites.csv", "regional-links.csv"].map(examplePath);

export const drawer = (page: Page): Locator => page.getByRole("region", { name: "Tables" });
export const importDialog = (page: Page): Locator => page.getByRole("dialog", { name: "Import" });

export async function openTables(page: Page): Promise<void> {
  await expect(page.getByRole("main").locator("canvas").first()).toBeVisible();
  await page.keyboard.press("ControlOrMeta+j");
  await expect(page.getByRole("grid")).toBeVisible();
}

export const showTable = (page: Page, name: "Sites" | "Links"): Promise<void> =>
  drawer(page).getByRole("tab", { name }).click();

/** The row with a cell that says just this. */
export const row = (page: Page, text: string): Locator =>
  drawer(page)
    .getByRole("row")
    .filter({ has: page.getByRole("gridcell", { name: text, exact: true }) });

export const SITE_COLUMNS = { id: 0, name: 1, lat: 2, lon: 3, paths: 4 };
export const LINK_COLUMNS = {
  source: 0,
  target: 1,
  id: 2,
  cost: 3,
  length: 4,
  status: 5,
  riskGroups: 6,
  design: 7,
};

export const cell = (page: Page, rowText: string, column: number): Locator =>
  row(page, rowText).getByRole("gridcell").nth(column);

/** Types over the cursor's cell. */
export async function enter(page: Page, text: string, key = "Enter"): Promise<void> {
  await page.keyboard.type(text);
  await page.keyboard.press(key);
}

/** As from a spreadsheet, but without touching the system's clipboard. */
export async function pasteText(page: Page, text: string): Promise<void> {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    document.activeElement!.dispatchEvent(event);
  }, text);
}
