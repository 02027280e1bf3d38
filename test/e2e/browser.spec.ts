import { expect, test } from "./harness";
import { openFile, RECTANGLE, solve, writeProject } from "./steps/projects";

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
