import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { dropFiles, expect, test } from "./harness";
import {
  editedMark,
  openFile,
  readProject,
  RECTANGLE,
  result,
  solve,
  writeProject,
} from "./steps/projects";

test("unsaved work survives a crash, until it is saved", async ({ app, folder }) => {
  await openFile(app, await writeProject(folder, "Ring.menger", RECTANGLE));
  await solve(app.page);
  await expect.poll(() => app.recoveryCopy()).toContain("optimal");

  const page = await app.crashAndRestart();
  await expect(page.getByText("Your unsaved work was recovered.")).toBeVisible();
  await expect(result(page)).toContainText("140 Proven optimal");
  await expect(editedMark(page)).toBeVisible();

  const saved = await app.savedFile(() => page.keyboard.press("ControlOrMeta+S"));
  expect(saved).toBe(join(folder, "Ring.menger"));
  expect((await readProject(saved)).latest?.result.cost).toBe(140);
  await expect.poll(() => app.recoveryCopy()).toBeNull();

  const next = await app.crashAndRestart();
  await next.getByRole("region", { name: "Recent" }).getByText("Ring.menger").click();
  await expect(result(next)).toContainText("140 Proven optimal");
  await expect(editedMark(next)).toBeHidden();
});

test("a dropped file takes the place of changes only when told to", async ({
  app,
  page,
  folder,
}) => {
  await openFile(app, await writeProject(folder, "Ring.menger", RECTANGLE));
  await solve(page);

  const newer = join(folder, "Newer.menger");
  await writeFile(newer, JSON.stringify({ format: "menger", version: 999 }));
  await dropFiles(page, [newer]);
  await expect(page.getByRole("alert")).toContainText(
    "Newer.menger: It was saved by a newer Menger",
  );

  const other = await writeProject(folder, "Other.menger", RECTANGLE);
  const question = page.getByRole("dialog", { name: "Save the changes to “Ring”?" });
  await dropFiles(page, [other]);
  await question.getByRole("button", { name: "Cancel" }).click();
  await expect(result(page)).toContainText("Proven optimal");

  await dropFiles(page, [other]);
  await question.getByRole("button", { name: "Don’t save" }).click();
  await expect(result(page)).toBeEmpty();
  expect(await app.savedFile(() => app.menu("File", "Save"))).toBe(other);
});

test("closing with changes asks", async ({ app, page, folder, form }) => {
  const path = await writeProject(folder, "Ring.menger", RECTANGLE);
  await openFile(app, path);
  await solve(page);

  if (form === "browser") {
    const [warning] = await Promise.all([page.waitForEvent("dialog"), app.closeWindow()]);
    expect(warning.type()).toBe("beforeunload");
    await warning.dismiss();
    // Chromium can crash if it is closed while it is still calling off the page's own closing.
    await page.getByRole("tab", { name: "Network" }).click();
    await expect(page.getByRole("banner")).toContainText("Edited");
    return;
  }
  await app.closeWindow();
  await page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();
  await app.closeWindow();
  await expect(
    page.getByRole("dialog").getByRole("button", { name: "Save", exact: true }),
  ).toBeFocused();
  const closed = page.waitForEvent("close");
  // The window may be gone before the key comes up again.
  await page.keyboard.down("Enter");
  await closed;
  expect((await readProject(path)).latest?.result.cost).toBe(140);
  expect(await app.recoveryCopy()).toBeNull();
});

test("results that an edit by hand has voided are left out with a warning", async ({
  app,
  page,
  folder,
}) => {
  await openFile(app, await writeProject(folder, "Ring.menger", RECTANGLE));
  await solve(page);
  const saved = await readFile(await app.savedFile(() => app.menu("File", "Save")), "utf8");
  const edited = join(folder, "Edited.menger");
  await writeFile(edited, saved.replace(/"x": ?30/, '"x": 31'));
  await openFile(app, edited);
  await expect(page.getByRole("alert")).toContainText("The network was edited outside Menger");
  await expect(result(page)).toBeEmpty();
});
