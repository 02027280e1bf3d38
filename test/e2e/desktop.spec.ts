import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test, type DesktopApp } from "./harness";
import { openFile, RECTANGLE, solve, writeProject } from "./steps/projects";

const titleOf = (desktop: DesktopApp) => (): Promise<string> =>
  desktop.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());

test("files that the system opens come to the one window", async ({ desktop, folder }) => {
  const [first, second, third] = await Promise.all(
    ["First", "Second", "Third"].map((name) => writeProject(folder, `${name}.menger`, RECTANGLE)),
  );
  await desktop.crashAndRestart([first]);
  await expect.poll(titleOf(desktop)).toBe("First – Menger");

  await desktop.inMain(({ app }, path) => {
    const command = app.isPackaged ? ["menger"] : ["electron", "."];
    app.emit("second-instance", {}, [...command, "--a-switch", path], "/");
  }, second);
  await expect.poll(titleOf(desktop)).toBe("Second – Menger");

  await desktop.inMain(({ app }, path) => app.emit("open-file", new Event("open"), path), third);
  await expect.poll(titleOf(desktop)).toBe("Third – Menger");

  await desktop.menu("File", "Open Recent", "First.menger");
  await expect.poll(titleOf(desktop)).toBe("First – Menger");
});

test("the report is written as PDF", async ({ desktop, page, folder }) => {
  await openFile(desktop, await writeProject(folder, "Ring.menger", RECTANGLE));
  await solve(page);
  const path = await desktop.savedFile(() => desktop.menu("File", "Export Report", "PDF…"));
  expect(path).toBe(join(folder, "Ring report.pdf"));
  expect(await readFile(path, "latin1")).toMatch(/^%PDF-[^]*\/Font/);
});

test("unsaved work that cannot be read is offered as a file", async ({ desktop }) => {
  await writeFile(join(desktop.userData, "recovery.json"), '{"version":999}');
  const page = await desktop.crashAndRestart();
  const copy = await desktop.savedFile(() =>
    page.getByRole("button", { name: "Keep a copy…" }).click(),
  );
  expect(await readFile(copy, "utf8")).toBe('{"version":999}');
  await expect.poll(() => desktop.recoveryCopy()).toBeNull();
});

test("the menu pastes what another program copied, and ignores a key passed on to it", async ({
  app,
  page,
  folder,
}) => {
  await openFile(app, await writeProject(folder, "Ring.menger", RECTANGLE));
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("Lyon\t7\t9"));
  await app.menu("Edit", "Paste");
  await page.getByRole("button", { name: "Add to project" }).click();

  await app.menu("Edit", "Select All");
  await expect(page.getByRole("status").filter({ hasText: /^5 sites$/ })).toBeAttached();
  await page.getByRole("complementary").getByRole("tab").first().focus();
  // macOS hands the menu a key that the page has declined.
  await page.keyboard.down("Delete");
  await app.menu("Edit", "Delete");
  await app.menu("View", "Tables");
  await expect(page.locator(".drawer").getByRole("status")).toContainText("5 sites");
  await page.keyboard.up("Delete");
});
