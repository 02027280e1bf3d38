import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { type App, expect, test } from "./harness";
import { offerFiles } from "./harness/file-pickers";
import { expectAccessible } from "./steps/accessibility";
import { editedMark, openFile, RECTANGLE, solve, writeProject } from "./steps/projects";

const unsaved = (page: Page) => page.getByRole("region", { name: "Unsaved work" });
const recent = (page: Page) => page.getByRole("region", { name: "Recent" }).getByRole("button");
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function startWork(page: Page, folder: string, name: string): Promise<void> {
  page.on("dialog", (warning) => void warning.accept());
  await offerFiles(page, [await writeProject(folder, `${name}.menger`, RECTANGLE)]);
  await page.getByRole("button", { name: "Open…" }).click();
  await solve(page);
}

async function newTab(app: App, address: string): Promise<Page> {
  const tab = await app.page.context().newPage();
  await tab.goto(address);
  return tab;
}

test("each tab gets its own work back, and the rest is listed", async ({ app, page, folder }) => {
  const address = page.url();
  await startWork(page, folder, "First");
  await expect.poll(() => app.recoveryCopy()).toContain("optimal");
  // A window that a page opens inherits its session storage, as a duplicated tab does.
  const [duplicate] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void window.open(location.href)),
  ]);
  await expect(unsaved(duplicate).getByRole("button")).toHaveText(/First.*open in another tab/);
  await duplicate.waitForFunction(
    () => JSON.stringify(sessionStorage) !== JSON.stringify(opener.sessionStorage),
  );
  await startWork(duplicate, folder, "Second");
  const third = await newTab(app, address);
  await expect(async () => {
    await third.reload();
    await expect(unsaved(third).getByRole("listitem")).toHaveCount(2, { timeout: 2000 });
  }).toPass();
  await third.close();
  await page.close();
  await duplicate.reload();
  await expect(duplicate).toHaveTitle("• Second – Menger");
  await expect(duplicate.getByText("There is other unsaved work")).toBeVisible();
  await duplicate.close();

  const later = await newTab(app, address);
  await expect(unsaved(later).getByRole("listitem")).toHaveText([/^Second/, /^First/]);
  await expectAccessible(later);
  await button(later, "Discard Second").click();
  await button(later, "Discard").click();
  await expect(unsaved(later).getByRole("listitem")).toHaveText([/^First/]);
  await unsaved(later).getByText("First").click();
  await expect(later).toHaveTitle("• First – Menger");
});

test("autosave outlasts storage that fails to open", async ({ app, page, folder }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException("The disk is busy.", "UnknownError");
    };
    navigator.storage.persist = async () => Reflect.set(window, "persisted", true);
  });
  await page.reload();
  await startWork(page, folder, "Ring");
  await expect(page.getByText("cannot be kept safe from a crash")).toBeVisible();
  await page.evaluate(() => Reflect.deleteProperty(indexedDB, "open"));
  await page.waitForFunction(() => "persisted" in window);
  await expect.poll(() => app.recoveryCopy()).toContain("optimal");
});

test("what Menger 1.0 left in the browser opens", async ({ app, page }) => {
  const text = await readFile("test/renderer/files/samples/recovery-1.json", "utf8");
  await expect(page.getByRole("heading", { name: "Start" })).toBeVisible();
  await page.evaluate(async (copy) => {
    const put = (database: string, store: string, key: string, value: unknown) =>
      new Promise((resolve) => {
        const opening = indexedDB.open(database);
        opening.onsuccess = () => {
          const writing = opening.result.transaction(store, "readwrite");
          writing.objectStore(store).put(value, key);
          writing.oncomplete = resolve;
        };
      });
    const bytes = new TextEncoder().encode(JSON.parse(copy).project);
    await put("menger-recovery", "tabs", crypto.randomUUID(), copy);
    await put("menger-recent", "files", "version-1", [{ name: "Old.menger", bytes, handle: "1" }]);
  }, text);
  const next = await app.crashAndRestart();
  await expect(next).toHaveTitle("• Coast – Menger");
  await app.menu("File", "Open Recent", "Old.menger");
  await button(next, "Don’t save").click();
  await expect(next).toHaveTitle("Old – Menger");
});

test("Save asks before it replaces a file that has changed", async ({ app, page, folder }) => {
  const path = await writeProject(folder, "Ring.menger", RECTANGLE);
  await openFile(app, path);
  await solve(page);
  await writeFile(path, "theirs");
  await offerFiles(page, [path]);
  await app.menu("File", "Save");
  await expect(page.getByRole("dialog")).toContainText("Ring.menger has been changed");
  await button(page, "Cancel").click();
  const onDisk = () =>
    page.evaluate(async () => {
      const file = await (await navigator.storage.getDirectory()).getFileHandle("Ring.menger");
      return (await file.getFile()).text();
    });
  expect(await onDisk()).toBe("theirs");

  await app.menu("File", "Save");
  await button(page, "Replace").click();
  await expect(editedMark(page)).toBeHidden();
  expect(await onDisk()).toContain("optimal");
});

test("a download is named, and is not taken for a save", async ({ app, page, folder }) => {
  await page.evaluate(() => Reflect.deleteProperty(window, "showSaveFilePicker"));
  for (const name of ["First", "Second"]) {
    const network = { ...RECTANGLE.network, name };
    const path = await writeProject(folder, "Ring.menger", { ...RECTANGLE, network });
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      app.menu("File", "Open…"),
    ]);
    await chooser.setFiles(path);
    await expect(page).toHaveTitle("Ring – Menger");
  }
  await solve(page);
  await app.menu("File", "Save As…");
  await page.getByLabel("File name").fill("North");
  expect(await app.savedFile(() => page.keyboard.press("Enter"))).toBe(
    join(folder, "North.menger"),
  );
  await expect(page.getByText("was sent to your downloads").first()).toBeVisible();
  await expect(editedMark(page)).toBeVisible();
  await expect.poll(() => app.recoveryCopy()).toContain("optimal");

  await app.menu("File", "Close Project");
  await button(page, "Save").click();
  await page.getByRole("dialog").getByRole("button", { name: "It is there" }).click();
  await expect(recent(page)).toHaveText([/^North/, /^Ring/, /^Ring/]);
  await expect.poll(() => app.recoveryCopy()).toBeNull();
});
