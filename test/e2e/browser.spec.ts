import { expect, test } from "./harness";
import { openFile, readProject, RECTANGLE, solve, writeProject } from "./steps/projects";

test.beforeEach(async ({ app, folder }) => {
  await openFile(app, await writeProject(folder, "Ring.menger", RECTANGLE));
  await solve(app.page);
});

test("a second tab leaves the first one's unsaved work alone", async ({ app, page, context }) => {
  await expect.poll(() => app.recoveryCopy()).toContain("optimal");
  const second = await context.newPage();
  await second.goto(page.url());
  await second.getByRole("region", { name: "Recent" }).getByText("Ring.menger").click();
  await expect(second).toHaveTitle("Ring – Menger");
  expect(await app.recoveryCopy()).toContain("optimal");
});

test("the report goes to the print dialog with its own style", async ({ app, page }) => {
  await page.addInitScript(() => {
    window.print = () =>
      console.info(`Printing in ${document.styleSheets.length} style: ${document.title}`);
  });
  const printed = page.waitForEvent("console", (message) => message.type() === "info");
  await app.menu("File", "Export Report", "PDF…");
  expect((await printed).text()).toMatch(/^Printing in 1 style: Ring/);
});

test("a view that fails lets the work be saved, and can be tried again", async ({ app, page }) => {
  const mend = await page.evaluateHandle(() => {
    const { prototype } = Intl.NumberFormat;
    const format = Object.getOwnPropertyDescriptor(prototype, "format")!;
    // React logs what it catches, which would fail the test.
    console.error = () => undefined;
    Object.defineProperty(prototype, "format", { get: () => undefined });
    return () => void Object.defineProperty(prototype, "format", format);
  });
  await page.getByRole("tab", { name: "Audit" }).click();
  const failure = page.getByRole("alert").filter({ has: page.getByText("and can be saved") });
  await expect(failure).toContainText("Part of the window could not be shown");

  const path = await app.savedFile(() => failure.getByRole("button", { name: "Save" }).click());
  expect((await readProject(path)).latest?.result.cost).toBe(140);

  await mend.evaluate((run) => run());
  await failure.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByText("Meets the requirement")).toBeVisible();
});
